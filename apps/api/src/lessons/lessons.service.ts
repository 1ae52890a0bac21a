import { Injectable } from '@nestjs/common';
import { LIMITS, PuckroomError } from '@puckroom/protocol';
import { nameKey } from '../names/name-key';
import { Audience } from '../realtime/audience';
import { StaffNotices } from '../realtime/staff-notices';
import type { Turn } from '../rooms/room-turns';
import { clearStage } from './clear-stage';

/** A lesson starts when a room first gets a host or a student, and owns its seats and records. */
@Injectable()
export class LessonsService {
  constructor(
    private readonly audience: Audience,
    private readonly staff: StaffNotices,
  ) {}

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
    turn.announce(() => this.staff.changed(room, 'room'));
    return id;
  }

  /** Call it before a student gets a new seat. What came before the first was only preparation. */
  async expectStudent({ db }: Turn, lessonId: string): Promise<{ teamCount: number }> {
    const [{ earlier, teamCount }] = await db.$queryRaw<[{ earlier: number; teamCount: number }]>`
      SELECT "teamCount",
        (SELECT count(1)::int FROM "Seat" WHERE "lessonId" = lesson.id AND role = 'student') AS earlier
      FROM "Lesson" lesson WHERE id = ${lessonId}::uuid`;
    if (earlier >= LIMITS.seatsPerLesson) {
      throw new PuckroomError(
        'room-full',
        'This lesson has used all its seats. Ask your teacher to start another.',
      );
    }
    if (earlier === 0) {
      await db.lesson.update({ where: { id: lessonId }, data: { startedAt: new Date() } });
    }
    return { teamCount };
  }

  /** Ends the lesson if its class has come and gone, so that the next does not share its report. */
  async endIfDeserted(turn: Turn): Promise<void> {
    const { db, room } = turn;
    const student = { role: 'student' } as const;
    const seats = { some: student, none: { ...student, socketId: { not: null } } };
    if (await db.lesson.count({ where: { currentIn: { id: room.id }, seats } })) {
      await this.end(turn, 'lesson-ended');
    }
  }

  /** Keeps the lesson in progress in step with its room's name and class. */
  async relabel(turn: Turn): Promise<void> {
    const { lessonId } = turn.room;
    if (lessonId)
      await turn.db.lesson.update({ where: { id: lessonId }, data: await labels(turn) });
  }

  async end(
    turn: Turn,
    reason: 'lesson-ended' | 'room-closed',
    endedAt = new Date(),
  ): Promise<void> {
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
    if (room.classId) {
      await db.class.updateMany({ where: { id: room.classId }, data: { lastTaughtAt: endedAt } });
    }
    await db.tree.deleteMany({ where: { lessonId } });
    await clearStage(turn, lessonId);
    // The next class must not find their stages covered. A lock stays until the teacher lifts it.
    const data = { lessonId: null, frozen: false };
    turn.room = await db.room.update({ where: { id: room.id }, data });

    turn.announce(() => {
      this.audience.close(this.audience.everyone(room.id), reason);
      this.staff.changed(room, 'room', 'seats', 'chat');
    });
  }
}

async function labels({ db, room }: Turn) {
  const { classId } = room;
  const group = classId ? await db.class.findUnique({ where: { id: classId } }) : null;
  return { roomName: room.name, classId, className: group?.name ?? null };
}
