import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Repeating } from '../common/repeating';
import { ago, HOUR_MS, MINUTE_MS } from '../common/time';
import type { Prisma } from '../generated/prisma/client';
import { RoomTurns, type Turn } from '../rooms/room-turns';
import { LessonsService } from './lessons.service';

/** Longer than a break or a fire drill. */
export const EMPTY_LESSON_MS = 45 * MINUTE_MS;
/** For a student's computer that is left on overnight. */
export const LONGEST_LESSON_MS = 12 * HOUR_MS;

/** Ends the lessons that their teachers forget to end. */
@Injectable()
export class LessonExpiry implements OnModuleInit, OnModuleDestroy {
  private readonly sweeping = new Repeating(MINUTE_MS, () => this.sweep());

  constructor(
    private readonly turns: RoomTurns,
    private readonly lessons: LessonsService,
  ) {}

  onModuleInit(): void {
    this.sweeping.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.sweeping.stop();
  }

  sweep(): Promise<void> {
    const isOver = { lesson: lessonIsOver() };
    return this.turns.takeEach(isOver, async (turn) => {
      // Asked again, because someone may have arrived before the turn came.
      if (!(await turn.db.room.count({ where: { id: turn.room.id, ...isOver } }))) return;
      await this.lessons.end(turn, 'lesson-ended', await lastSeenAt(turn));
    });
  }
}

/** A host's open tab keeps a lesson going only until a class has come and gone. */
function lessonIsOver(): Prisma.LessonWhereInput {
  const student = { role: 'student' } as const;
  const lately = {
    OR: [{ socketId: { not: null } }, { lastSeenAt: { gt: ago(EMPTY_LESSON_MS) } }],
  };
  return {
    OR: [
      { seats: { none: lately } },
      { seats: { some: student, none: { ...student, ...lately } } },
      { seats: { some: student }, startedAt: { lt: ago(LONGEST_LESSON_MS) } },
    ],
  };
}

/** Of the last student, or of the host if none came. */
async function lastSeenAt({ db, room }: Turn): Promise<Date | undefined> {
  const seat = await db.seat.findFirst({
    where: { lesson: { currentIn: { id: room.id } } },
    orderBy: [{ role: 'desc' }, { lastSeenAt: 'desc' }],
  });
  return seat?.lastSeenAt;
}
