import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Repeating } from '../common/repeating';
import { ago, DAY_MS, MINUTE_MS } from '../common/time';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { readPolicy } from '../policy/policy';

/** Short, because a server on a teacher's laptop may never run for a whole hour. */
const SWEEP_EVERY_MS = 5 * MINUTE_MS;
/** Each takes its seats, chat and scores along, so a long backlog is cut into short statements. */
const LESSONS_AT_ONCE = 200;

/** Deletes what the school's policy no longer keeps. Any number of nodes may do so at once. */
@Injectable()
export class Retention implements OnModuleInit, OnModuleDestroy {
  private readonly sweeping = new Repeating(SWEEP_EVERY_MS, () => this.sweep());
  private isStopping = false;

  constructor(private readonly db: Database) {}

  onModuleInit(): void {
    this.sweeping.start();
  }

  onModuleDestroy(): Promise<void> {
    this.isStopping = true;
    return this.sweeping.stop();
  }

  async sweep(): Promise<void> {
    const { retentionDays, auditRetentionDays } = await readPolicy(this.db);
    const cutoff = ago(retentionDays * DAY_MS);
    await this.deleteLessons(cutoff);

    // What a room's last class left on its stage.
    await this.db.stage.deleteMany({ where: { room: { lessons: { none: {} } } } });
    await this.db.student.deleteMany({ where: { class: unusedSince(cutoff) } });

    await this.db.auditEntry.deleteMany({
      where: { at: { lt: ago(auditRetentionDays * DAY_MS) } },
    });
  }

  private async deleteLessons(cutoff: Date): Promise<void> {
    const where = { endedAt: { lt: cutoff } };
    while (!this.isStopping) {
      const { count } = await this.db.lesson.deleteMany({ where, limit: LESSONS_AT_ONCE });
      if (count < LESSONS_AT_ONCE) return;
    }
  }
}

/** A class is in use while it is taught, or has names added. */
function unusedSince(cutoff: Date): Prisma.ClassWhereInput {
  return {
    lessons: { none: {} },
    OR: [{ lastTaughtAt: null }, { lastTaughtAt: { lt: cutoff } }],
    students: { none: { createdAt: { gte: cutoff } } },
  };
}
