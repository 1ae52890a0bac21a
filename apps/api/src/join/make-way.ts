import { PuckroomError } from '@puckroom/protocol';
import type { Roll } from './roll';

/** The slot for a newcomer, and the seats that must first give up their name or their place. */
export function makeWay(
  { students, unused, displaceable }: Roll,
  { nameKey, studentId }: { nameKey: string; studentId?: string },
  capacity: number,
): { slot: number; displacedIds: string[] } {
  const leaving = new Set(
    [...unused].filter((seat) => seat.nameKey === nameKey || seat.studentId === studentId),
  );
  const isFull = () => students.length - leaving.size >= capacity;
  for (const seat of displaceable) if (isFull()) leaving.add(seat);
  if (isFull()) throw new PuckroomError('room-full');

  const used = new Set(students.filter((seat) => !leaving.has(seat)).map(({ slot }) => slot));
  let slot = 1;
  while (used.has(slot)) slot += 1;
  return { slot, displacedIds: [...leaving].map(({ id }) => id) };
}
