import { PuckroomError, type NameMode } from '@puckroom/protocol';
import { invalidPayload } from '../common/refusals';
import type { ClassName } from '../names/class-names';
import { generateName } from '../names/generated-names';
import { nameKey } from '../names/name-key';
import { assertAcceptable, assertFree, legibleName } from '../names/typed-names';
import type { Roll } from './roll';

type ClassList = Map<string, ClassName>;

/** The names of the class that this visitor may pick. */
export function freeClassNames(list: ClassList, { students, banned, own, unused }: Roll): string[] {
  const others = [...students, ...banned].filter(
    (seat) => !own.includes(seat) && !unused.has(seat),
  );
  const taken = new Set(others.flatMap(({ nameKey, studentId }) => [nameKey, studentId]));
  return [...list]
    .filter(([key, { studentId }]) => !taken.has(key) && !taken.has(studentId))
    .map(([, { name }]) => name);
}

/** The seat that a browser gets back when it joins again. Where names are given out, it has one. */
export function ownSeat(mode: NameMode, typed: string | undefined, list: ClassList, { own }: Roll) {
  const key = nameKey(typed ?? '');
  const studentId = list.get(key)?.studentId;
  const named = own.find((seat) => seat.nameKey === key || seat.studentId === studentId);
  return named ?? (mode === 'generated' ? own[0] : undefined);
}

/** The name for a new seat, and the student of the class whom it stands for. */
export function chooseName(
  mode: NameMode,
  typed: string | undefined,
  list: ClassList,
  roll: Roll,
): { name: string; studentId?: string } {
  if (mode === 'generated') {
    // No one has asked for an unused seat's name, so it need not make way.
    const held = [...roll.unused].map((seat) => seat.nameKey);
    return { name: generateName(new Set([...roll.takenKeys, ...held])) };
  }
  if (typed === undefined) throw invalidPayload([{ path: ['name'], message: 'must not be empty' }]);

  const name = legibleName(typed);
  const key = nameKey(name);
  const listed = list.get(key);
  if (roll.banned.some((seat) => seat.nameKey === key || seat.studentId === listed?.studentId)) {
    throw new PuckroomError('banned');
  }

  if (mode === 'class') {
    if (!listed) throw new PuckroomError('name-refused', 'Pick your name from the class list.');
    if (freeClassNames(list, roll).includes(listed.name)) {
      return { name: listed.name, studentId: listed.studentId };
    }
    throw new PuckroomError('name-taken', 'Someone has picked that name. Tell your teacher.');
  }

  // The teacher wrote the class list, so a name on it is real whatever the filter thinks.
  if (!listed) assertAcceptable(name, roll.teacherName);
  assertFree(name, roll.takenKeys);
  return { name, studentId: listed?.hasNamesake ? undefined : listed?.studentId };
}
