import type { Page, StudentMatch, StudentSearchRequest } from '@puckroom/protocol';
import { z } from 'zod';
import type { Transaction } from '../database/database';
import { readCursor } from '../http/paging';
import { nameKey } from '../names/name-key';

const offsetSchema = z
  .string()
  .regex(/^\d{1,9}$/)
  .transform(Number);

interface MatchRow {
  studentId: string | null;
  name: string;
  teacherId: string;
  teacher: string;
  place: string;
  lessons: number;
  lastSeenAt: Date | null;
}

/** Class-list entries, then typed names by teacher and room, whose name holds the one asked for. */
export async function searchStudents(
  db: Transaction,
  { name, cursor = '0', limit }: StudentSearchRequest,
): Promise<Page<StudentMatch>> {
  const offset = readCursor(cursor, offsetSchema);
  const pattern = inAnyCase(name);

  const rows = await db.$queryRaw<MatchRow[]>`
    WITH match AS (
      SELECT student.id AS "studentId", student.name, class."teacherId", class.name AS place,
        count(DISTINCT seat."lessonId")::int AS lessons, max(seat."lastSeenAt") AS "lastSeenAt"
      FROM "Student" student
      JOIN "Class" class ON class.id = student."classId"
      LEFT JOIN "Seat" seat ON seat."studentId" = student.id
      WHERE student.name ~ ${pattern}
      GROUP BY student.id, class.id
      UNION ALL
      SELECT NULL, min(seat.name), lesson."teacherId", lesson."roomName",
        count(DISTINCT lesson.id)::int, max(seat."lastSeenAt")
      FROM "Seat" seat
      JOIN "Lesson" lesson ON lesson.id = seat."lessonId"
      WHERE seat.role = 'student' AND seat."studentId" IS NULL
        AND (seat.name ~ ${pattern} OR strpos(seat."nameKey", NULLIF(${nameKey(name)}, '')) > 0)
      GROUP BY seat."nameKey", lesson."teacherId", lesson."roomName"
    )
    SELECT match.*, teacher.name AS teacher
    FROM match JOIN "User" teacher ON teacher.id = match."teacherId"
    ORDER BY "studentId" IS NULL, match.name, "teacherId", place, "studentId"
    LIMIT ${limit + 1} OFFSET ${offset}`;

  const next = rows.length > limit ? String(offset + limit) : null;
  return { items: rows.slice(0, limit).map(toMatch), next };
}

function toMatch({ studentId, teacherId, lastSeenAt, ...row }: MatchRow): StudentMatch {
  return {
    ...row,
    ref: studentId ? { studentId } : { name: row.name, teacherId, roomName: row.place },
    lastSeenAt: lastSeenAt?.toISOString() ?? null,
  };
}

/** A regular expression for the text. In the C locale, ILIKE knows no letters beyond ASCII. */
function inAnyCase(text: string): string {
  return text.replace(/./gsu, (character) => {
    if (/[^\p{L}\P{ASCII}\d]/u.test(character)) return `\\${character}`;
    return `(?:${[character, character.toLowerCase(), character.toUpperCase()].join('|')})`;
  });
}
