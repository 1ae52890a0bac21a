import type { StudentExport, StudentRef } from '@puckroom/protocol';
import { SECOND_MS } from '../common/time';
import type { Transaction } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { entriesOf, seatsOf } from './student-refs';

const teacher = { select: { name: true } } as const;
const party = { select: { id: true, role: true } } as const;
const messages = { where: { deleted: false }, include: { from: party, to: party } } as const;

const SEAT_RECORDS = {
  lesson: { include: { teacher } },
  scores: { include: { round: true }, orderBy: { round: { endedAt: 'asc' } } },
  sent: messages,
  received: messages,
} satisfies Prisma.SeatInclude;

type SeatRecords = Prisma.SeatGetPayload<{ include: typeof SEAT_RECORDS }>;

/** All that is stored of one student, in a form that can be handed to their family. */
export async function exportStudent(db: Transaction, refs: StudentRef[]): Promise<StudentExport> {
  const entries = await db.student.findMany({
    where: entriesOf(refs),
    include: { class: { include: { teacher } } },
  });
  const seats = await db.seat.findMany({
    where: seatsOf(refs),
    orderBy: { joinedAt: 'asc' },
    include: SEAT_RECORDS,
  });
  return {
    version: 1,
    exportedAt: new Date().toISOString(),
    classLists: entries.map((entry) => ({
      name: entry.name,
      class: entry.class.name,
      teacher: entry.class.teacher.name,
      addedAt: entry.createdAt.toISOString(),
    })),
    seats: seats.map(exportSeat),
  };
}

function exportSeat(seat: SeatRecords): StudentExport['seats'][number] {
  const { name, lesson, ending, team, muted, frozen, spectator } = seat;
  const describe = ({ id, role }: SeatRecords['sent'][number]['from']) => {
    if (id === seat.id) return 'this student';
    return role === 'host' ? 'teacher' : 'another student';
  };
  return {
    name,
    room: lesson.roomName,
    class: lesson.className,
    teacher: lesson.teacher.name,
    joinedAt: seat.joinedAt.toISOString(),
    lastSeenAt: seat.lastSeenAt.toISOString(),
    presentSeconds: Math.round(seat.presentMs / SECOND_MS),
    ending,
    team,
    muted,
    frozen,
    spectator,
    paths: seat.pathsUsed,
    scores: seat.scores.map(({ round, points, rank }) => ({
      game: round.game,
      round: round.number,
      points,
      rank,
    })),
    messages: [...seat.sent, ...seat.received.filter(({ fromId }) => fromId !== seat.id)]
      .sort((a, b) => Number(a.sequence - b.sequence))
      .map(({ sentAt, from, to, text }) => ({
        sentAt: sentAt.toISOString(),
        from: describe(from),
        to: to ? describe(to) : 'room',
        text,
      })),
  };
}
