import { Injectable } from '@nestjs/common';
import {
  idSchema,
  PuckroomError,
  REPORT_LIMITS,
  type Attendee,
  type Leaderboard,
  type LessonQuery,
  type LessonReport,
  type LessonSummary,
  type Page,
} from '@puckroom/protocol';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { olderThan, toPage } from '../http/paging';
import { CLASS_LIST } from '../names/class-names';
import { ATTENDED_SEATS, Register } from './attendance';
import { rankStudents } from './standings';

const LESSON_DETAILS = {
  class: { select: { students: CLASS_LIST } },
  seats: ATTENDED_SEATS,
  rounds: { select: { id: true } },
} satisfies Prisma.LessonInclude;

const ROUND_RESULTS = {
  orderBy: [{ endedAt: 'asc' }, { number: 'asc' }],
  take: REPORT_LIMITS.rounds,
  include: {
    scores: {
      orderBy: [{ rank: 'asc' }, { points: 'desc' }, { seatId: 'asc' }],
      select: { seatId: true, points: true, rank: true, team: true },
    },
  },
} satisfies Prisma.Lesson$roundsArgs;

type LessonRow = Prisma.LessonGetPayload<{ include: typeof LESSON_DETAILS }>;

/** Reads what lessons have left behind. Each answer takes a fixed number of queries. */
@Injectable()
export class ReportsService {
  constructor(private readonly db: Database) {}

  /** The newest first. A lesson that ended with no student in it was only preparation. */
  async list(teacherId: string, query: LessonQuery): Promise<Page<LessonSummary>> {
    const { roomId, classId, cursor, limit } = query;
    const lessons = await this.db.lesson.findMany({
      where: {
        teacherId,
        roomId,
        classId,
        id: olderThan(cursor, idSchema),
        OR: [{ endedAt: null }, { seats: { some: { role: 'student' } } }],
      },
      orderBy: { id: 'desc' },
      take: limit + 1,
      include: LESSON_DETAILS,
    });

    const registers = new Map<string | null, Register>();
    return toPage(
      lessons,
      limit,
      ({ id }) => id,
      (lesson) => {
        const register = registers.get(lesson.classId) ?? registerOf(lesson);
        registers.set(lesson.classId, register);
        return summarise(lesson, register).summary;
      },
    );
  }

  async report(id: string): Promise<LessonReport> {
    const lesson = await this.db.lesson.findUnique({ where: { id }, include: LESSON_DETAILS });
    if (!lesson) throw new PuckroomError('not-found');
    const rounds = await this.db.round.findMany({ where: { lessonId: id }, ...ROUND_RESULTS });
    const attended = new Set(lesson.seats.map((seat) => seat.id));
    const { summary, attendees } = summarise(lesson, registerOf(lesson));
    return {
      ...summary,
      attendees,
      rounds: rounds.map(({ id, game, number, endedAt, scores }) => ({
        id,
        game,
        number,
        endedAt: endedAt.toISOString(),
        scores: scores.filter(({ seatId }) => attended.has(seatId)),
      })),
    };
  }

  async leaderboard(classId: string): Promise<Leaderboard> {
    const students = await this.db.student.findMany({ where: { classId }, ...CLASS_LIST });
    const where = { classId, rounds: { some: {} } };
    const lessons = await this.db.lesson.findMany({
      where,
      orderBy: { id: 'desc' },
      take: REPORT_LIMITS.leaderboardLessons,
      include: { seats: ATTENDED_SEATS, rounds: ROUND_RESULTS },
    });

    const register = new Register(students);
    const rounds = lessons.flatMap(({ seats, rounds, endedAt }) => {
      const owners = register.owners(seats, endedAt ?? new Date());
      const attended = new Set(seats.map(({ id }) => id));
      return rounds.map(({ scores }) =>
        scores
          .filter(({ seatId }) => attended.has(seatId))
          .map(({ seatId, rank }) => ({ studentId: owners.get(seatId), rank })),
      );
    });
    return {
      lessonCount: lessons.length,
      olderLessonCount: Math.max(0, (await this.db.lesson.count({ where })) - lessons.length),
      standings: rankStudents(students, rounds),
    };
  }
}

function registerOf(lesson: LessonRow): Register {
  return new Register(lesson.class?.students ?? []);
}

function summarise(lesson: LessonRow, register: Register) {
  const { id, roomId, roomName, classId, className, startedAt, endedAt } = lesson;
  const until = endedAt ?? new Date();
  const attendees = register.attendees(lesson.seats, until);
  const count = (status: Attendee['status']) =>
    attendees.filter((attendee) => attendee.status === status).length;

  const summary: LessonSummary = {
    id,
    room: { id: roomId, name: roomName },
    class: className === null ? null : { id: classId, name: className },
    startedAt: startedAt.toISOString(),
    endedAt: endedAt?.toISOString() ?? null,
    durationMs: Math.max(0, until.getTime() - startedAt.getTime()),
    attendance: { present: count('present'), absent: count('absent'), guest: count('guest') },
    roundCount: lesson.rounds.length,
  };
  return { summary, attendees };
}
