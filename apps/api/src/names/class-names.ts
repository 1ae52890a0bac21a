import { LIMITS } from '@puckroom/protocol';
import { withSuffix } from '../common/text';
import type { Transaction } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { nameKey, withoutInvisibles } from './name-key';
import { numbered } from './typed-names';

export interface ClassName {
  studentId: string;
  name: string;
  /** Typing such a name does not show which of the students is meant. */
  hasNamesake: boolean;
}

export const CLASS_LIST = {
  orderBy: [{ position: 'asc' }, { id: 'asc' }],
} satisfies Prisma.StudentFindManyArgs;

/** The seat name of each student of a class, by its key. */
export async function classNames(
  db: Transaction,
  classId: string | null,
): Promise<Map<string, ClassName>> {
  const students = classId ? await db.student.findMany({ where: { classId }, ...CLASS_LIST }) : [];
  return new Map(
    withSeatNames(students).map(({ id, seatName, hasNamesake }) => [
      nameKey(seatName),
      { studentId: id, name: seatName, hasNamesake },
    ]),
  );
}

/** Gives each student a name that fits a seat and is theirs alone. The second of two alike gets a number. */
export function withSeatNames<Student extends { name: string }>(students: readonly Student[]) {
  const names = students.map(({ name }) => shortened(withoutInvisibles(name)));
  const keys = names.map(nameKey);
  const takenKeys = new Set(keys);
  // Each goes on from where it stopped, which keeps a list of many namesakes quick.
  const numberings = new Map(names.map((name) => [name, numbered(name, takenKeys)]));

  return students.map((student, index) => {
    const [name = '', key = ''] = [names[index], keys[index]];
    const first = keys.indexOf(key);
    const seatName = index === first ? name : (numberings.get(name)?.next().value ?? name);
    takenKeys.add(nameKey(seatName));
    return { ...student, seatName, hasNamesake: first !== keys.lastIndexOf(key) };
  });
}

/** Middle names go first, so that a student still finds their given and family name. */
function shortened(name: string): string {
  const words = name.split(' ');
  while (words.length > 2 && words.join(' ').length > LIMITS.seatNameLength) words.splice(-2, 1);
  return withSuffix(words.join(' '), '', LIMITS.seatNameLength);
}
