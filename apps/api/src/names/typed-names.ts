import { LIMITS, PuckroomError } from '@puckroom/protocol';
import { withSuffix } from '../common/text';
import { nameKey, withoutAccents, withoutInvisibles } from './name-key';
import { hasProfanity } from './profanity';

const STAFF_WORD = /^(the|your)?(teacher|host|admin|administrator|moderator|system|puckroom)$/;
const TITLE = /^(mr|mrs|ms|miss|mx|dr|sir|prof|professor|teacher)$/;
const STACKED_MARKS = /\p{M}{5}/u;
const SUGGESTIONS = 3;

/** The name as it will be shown. It must have something to read. */
export function legibleName(typed: string): string {
  const name = withoutInvisibles(typed);
  if (!/[\p{L}\p{N}]/u.test(name) || STACKED_MARKS.test(name))
    throw new PuckroomError('name-refused');
  return name;
}

/** For a name that a student chose. */
export function assertAcceptable(name: string, teacherName: string): void {
  if (hasProfanity(name)) throw new PuckroomError('name-refused');
  if (posesAsTeacher(name, teacherName)) {
    throw new PuckroomError(
      'name-refused',
      "That is too like your teacher's name. Add an initial.",
    );
  }
}

function posesAsTeacher(name: string, teacherName: string): boolean {
  const bare = (text: string) => withoutAccents(nameKey(text)).replace(/\d+$/, '');
  const key = bare(name);
  const familyName = bare(teacherName.split(' ').at(-1) ?? '');
  if (key === '') return false;
  if (STAFF_WORD.test(key) || key === bare(teacherName)) return true;
  const before = key.endsWith(familyName) ? key.slice(0, key.length - familyName.length) : '';
  const firstWord = bare(name.split(/[ .]/)[0] ?? '');
  return familyName !== '' && before !== '' && (TITLE.test(before) || TITLE.test(firstWord));
}

/** The name with each number from 2 up that is still free. */
export function* numbered(name: string, takenKeys: ReadonlySet<string>): Generator<string, never> {
  for (let number = 2; ; number += 1) {
    const candidate = withSuffix(name, ` ${number}`, LIMITS.seatNameLength);
    if (!takenKeys.has(nameKey(candidate))) yield candidate;
  }
}

export function assertFree(name: string, takenKeys: ReadonlySet<string>): void {
  if (!takenKeys.has(nameKey(name))) return;
  const free = numbered(name, takenKeys);
  const suggestions = Array.from({ length: SUGGESTIONS }, () => free.next().value);
  throw new PuckroomError('name-taken', undefined, suggestions);
}
