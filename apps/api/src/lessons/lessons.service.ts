import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { PuckroomError } from '@puckroom/protocol';
import { Repeating } from '../common/repeating';
import { ago, MINUTE_MS } from '../common/time';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { nameKey } from '../names/name-key';
import { Audience } from '../realtime/audience';
import { StaffNotices } from '../realtime/staff-notices';
import { RoomTurns, type Turn } from '../rooms/room-turns';

/** Longer than a break or a fire drill. */
export const EMPTY_LESSON_MS = 45 * MINUTE_MS;

/** A lesson starts when a room first gets a host or a student, and owns its seats and records. */
@Injectable()
export class LessonsService implements OnModuleInit, OnModuleDestroy {
  private readonly sweep = new Repeating(MINUTE_MS, () => this.endEmptyLessons());

  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly audience: Audience,
    private readonly staff: StaffNotices,
  ) {}

  onModuleInit(): void {
    this.sweep.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.sweep.stop();
  }

  /** The id of the lesson in progress, which is started if there is none. */
  async current(turn: Turn): Promise<string> {
    const { db, room } = turn;
    if (room.closed) throw new PuckroomError('room-closed');
    if (room.lessonId) return room.lessonId;

    const { name } = await db.user.findUniqueOrThrow({ where: { id: room.teacherId } });
    const { id } = await db.lesson.create({
      data: {
        ...(await labels(turn)),
        roomId: room.id,
        teacherId: room.teacherId,
        // Made now, so that students who come before the teacher know whom to signal.
        seats: { create: { role: 'host', slot: 0, name, nameKey: nameKey(name) } },
      },
    });
    turn.room = await db.room.update({ where: { id: room.id }, data: { lessonId: id } });
    return id;
  }

  /** Keeps the lesson in progress in step with its room's name and class. */
  async relabel(turn: Turn): Promise<void> {
    const { lessonId } = turn.room;
    if (lessonId)
      await turn.db.lesson.update({ where: { id: lessonId }, data: await labels(turn) });
  }

  async end(turn: Turn, endedAt = new Date()): Promise<void> {
    const { db, room } = turn;
    const { lessonId } = room;
    if (!lessonId) return;

    await db.$executeRaw`
      UPDATE "Seat" SET
        "presentMs" = "presentMs" + CASE WHEN "connectedAt" IS NULL OR waiting THEN 0 ELSE
          GREATEST(0, 1000 * EXTRACT(EPOCH FROM ${endedAt}::timestamptz - "connectedAt")) END,
        "lastSeenAt" = CASE WHEN "connectedAt" IS NULL THEN "lastSeenAt" ELSE ${endedAt} END,
        "endedAt" = COALESCE("endedAt", ${endedAt}), ending = COALESCE(ending, 'lessonEnded'),
        "socketId" = NULL, "nodeId" = NULL, "connectedAt" = NULL, path = NULL, "rttMs" = NULL,
        "deviceHash" = NULL
      WHERE "lessonId" = ${lessonId}::uuid`;
    await db.lesson.update({ where: { id: lessonId }, data: { endedAt } });
    await db.tree.deleteMany({ where: { lessonId } });
    await db.stage.updateMany({ where: { roomId: room.id }, data: { scene: null, status: null } });
    // The next class must not find their stages covered. A lock stays until the teacher lifts it.
    const data = { lessonId: null, frozen: false };
    turn.room = await db.room.update({ where: { id: room.id }, data });

    turn.announce(() => {
      this.audience.close(this.audience.everyone(room.id), 'room-closed');
      this.staff.changed(room, 'room', 'seats', 'chat');
    });
  }

  async endEmptyLessons(): Promise<void> {
    const lately = [{ socketId: { not: null } }, { lastSeenAt: { gt: ago(EMPTY_LESSON_MS) } }];
    const isEmpty: Prisma.RoomWhereInput = { lesson: { seats: { none: { OR: lately } } } };

    for (const { id } of await this.db.room.findMany({ where: isEmpty, select: { id: true } })) {
      await this.turns.take(id, async (turn) => {
        const { db, room } = turn;
        if (!room.lessonId || !(await db.room.count({ where: { id, ...isEmpty } }))) return;
        const { _max: latest } = await db.seat.aggregate({
          where: { lessonId: room.lessonId },
          _max: { lastSeenAt: true },
        });
        await this.end(turn, latest.lastSeenAt ?? undefined);
      });
    }
  }
}

async function labels({ db, room }: Turn) {
  const { classId } = room;
  const group = classId ? await db.class.findUnique({ where: { id: classId } }) : null;
  return { roomName: room.name, classId, className: group?.name ?? null };
}
