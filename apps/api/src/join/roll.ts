import { ago, MINUTE_MS, SECOND_MS } from '../common/time';
import { hashToken } from '../common/tokens';
import type { Transaction } from '../database/database';

/** In a full room, a seat that has been away for this long makes way for a newcomer. */
export const DISPLACE_AFTER_MS = 5 * MINUTE_MS;
/** A seat that has never been in the room holds its place, and its name, only this long. */
export const UNUSED_SEAT_MS = 30 * SECOND_MS;

export type Roll = Awaited<ReturnType<typeof readRoll>>;

/** Who is in a lesson and who is banned from it, as far as a newcomer's place and name go. */
export async function readRoll(
  db: Transaction,
  lessonId: string | null,
  device: string,
  { ownOnly = false } = {},
) {
  // Hashed with the lesson, so that the stored values cannot follow a device from one to the next.
  const deviceHash = hashToken(`${lessonId ?? ''} ${device}`);
  const others = ownOnly ? [] : [{ endedAt: null }, { ending: 'banned' as const }];
  const seats = lessonId
    ? await db.seat.findMany({
        where: { lessonId, OR: [{ deviceHash }, ...others] },
        select: {
          id: true,
          role: true,
          name: true,
          nameKey: true,
          slot: true,
          ending: true,
          studentId: true,
          deviceHash: true,
          socketId: true,
          presentMs: true,
          lastSeenAt: true,
        },
      })
    : [];
  const held = seats.filter(({ ending }) => ending === null || ending === 'banned');
  const students = seats.filter(({ role, ending }) => role === 'student' && ending === null);
  const awayFor = (ms: number) => {
    const since = ago(ms);
    return students.filter(({ socketId, lastSeenAt }) => socketId === null && lastSeenAt < since);
  };
  const unused = new Set(awayFor(UNUSED_SEAT_MS).filter(({ presentMs }) => presentMs === 0));
  const longAway = awayFor(DISPLACE_AFTER_MS).sort(
    (a, b) => a.lastSeenAt.getTime() - b.lastSeenAt.getTime(),
  );
  return {
    deviceHash,
    students,
    unused,
    /** In the order in which they make way. */
    displaceable: [...new Set([...unused, ...longAway])],
    /** Seats that this browser has used, and may take back. */
    own: students.filter(
      (seat) => seat.deviceHash === deviceHash && (seat.socketId !== null || seat.presentMs > 0),
    ),
    /** Whether this browser has a seat in the lesson, or has had one. */
    hasSatBefore: seats.some((seat) => seat.deviceHash === deviceHash),
    banned: seats.filter(({ ending }) => ending === 'banned'),
    takenKeys: new Set(held.filter((seat) => !unused.has(seat)).map(({ nameKey }) => nameKey)),
    teacherName: seats.find(({ role }) => role === 'host')?.name ?? '',
  };
}
