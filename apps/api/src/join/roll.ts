import { hashToken } from '../common/tokens';
import type { Transaction } from '../database/database';

export type Roll = Awaited<ReturnType<typeof readRoll>>;

/** Who is in a lesson and who is banned from it, as far as a newcomer's place and name go. */
export async function readRoll(db: Transaction, lessonId: string | null, device: string) {
  const seats = lessonId
    ? await db.seat.findMany({
        where: { lessonId, OR: [{ endedAt: null }, { ending: 'banned' }] },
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
        },
      })
    : [];
  // Hashed with the lesson, so that the stored values cannot follow a device from one to the next.
  const deviceHash = hashToken(`${lessonId ?? ''} ${device}`);
  const students = seats.filter(({ role, ending }) => role === 'student' && ending === null);
  return {
    deviceHash,
    students,
    /** Seats that this browser has used, and may take back under the same name. */
    own: students.filter(
      (seat) => seat.deviceHash === deviceHash && (seat.socketId !== null || seat.presentMs > 0),
    ),
    banned: seats.filter(({ ending }) => ending === 'banned'),
    takenKeys: new Set(seats.map(({ nameKey }) => nameKey)),
    teacherName: seats.find(({ role }) => role === 'host')?.name ?? '',
  };
}
