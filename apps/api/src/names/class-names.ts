import { LIMITS } from '@puckroom/protocol';
import { withSuffix } from '../common/text';
import type { Transaction } from '../database/database';
import { nameKey, withoutInvisibles } from './name-key';
import { numbered } from './typed-names';

export interface ClassName {
  studentId: string;
  name: string;
}

/** A seat name for each student of a class, by its key. The second of two alike gets a number. */
export async function classNames(
  db: Transaction,
  classId: string | null,
): Promise<Map<string, ClassName>> {
  const students = classId
    ? await db.student.findMany({
        where: { classId },
        orderBy: [{ position: 'asc' }, { id: 'asc' }],
      })
    : [];
  const names = new Map<string, ClassName>();
  for (const student of students) {
    let name = withSuffix(withoutInvisibles(student.name), '', LIMITS.seatNameLength);
    if (names.has(nameKey(name))) name = numbered(name, new Set(names.keys())).next().value;
    names.set(nameKey(name), { studentId: student.id, name });
  }
  return names;
}
