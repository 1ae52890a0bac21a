import type { StudentRef } from '@puckroom/protocol';
import type { Prisma } from '../generated/prisma/client';
import { nameKey } from '../names/name-key';

export function entriesOf(refs: StudentRef[]): Prisma.StudentWhereInput {
  return { id: { in: refs.flatMap((ref) => ('studentId' in ref ? ref.studentId : [])) } };
}

/** A name never reaches a seat of a listed student, who may be a namesake. */
export function seatsOf(refs: StudentRef[]): Prisma.SeatWhereInput {
  return {
    role: 'student',
    OR: refs.map((ref) =>
      'studentId' in ref
        ? ref
        : {
            studentId: null,
            nameKey: nameKey(ref.name),
            lesson: { teacherId: ref.teacherId, roomName: ref.roomName },
          },
    ),
  };
}
