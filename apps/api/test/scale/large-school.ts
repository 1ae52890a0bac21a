import type { Database } from '../../src/database/database';

export const LARGE_SCHOOL = {
  teachers: 200,
  classesEach: 5,
  studentsEach: 12,
  /** In each room, a week apart. Every class has one room. */
  lessonsEach: 10,
  /** Of each class, the first few came to every lesson and played its one round. */
  presentEach: 6,
};

const { teachers, classesEach, studentsEach, lessonsEach, presentEach } = LARGE_SCHOOL;

const STATEMENTS = [
  // The rows are made from each other, so checking every foreign key would only take time.
  `SET LOCAL session_replication_role = replica`,
  `INSERT INTO "Class" (id, "teacherId", name, "createdAt")
    SELECT uuidv7(), teacher.id, 'Class ' || n, now() - interval '80 days'
    FROM "User" teacher, generate_series(1, ${classesEach}) n WHERE role = 'teacher'`,
  `INSERT INTO "Student" (id, "classId", name, position, "createdAt")
    SELECT uuidv7(), id, 'Student ' || n, n, "createdAt"
    FROM "Class", generate_series(1, ${studentsEach}) n`,
  `INSERT INTO "Room" (id, code, name, game, capacity, locked, "waitingRoom", frozen, names, chat,
      "privateChat", "teacherId", "classId")
    SELECT uuidv7(), 'SEED' || row_number() OVER (), 'Room of ' || name, 'lab', 60, false, false,
      false, 'class', 'room', false, "teacherId", id
    FROM "Class"`,
  `INSERT INTO "Lesson" (id, "teacherId", "roomId", "roomName", "classId", "className",
      "startedAt", "endedAt")
    SELECT uuidv7(-age), room."teacherId", room.id, room.name, class.id, class.name,
      now() - age, now() - age + interval '50 minutes'
    FROM "Room" room JOIN "Class" class ON class.id = room."classId",
      generate_series(1, ${lessonsEach}) n, make_interval(weeks => n) age`,
  `INSERT INTO "Seat" (id, "lessonId", role, name, "nameKey", slot, "studentId", "presentMs",
      "pathsUsed", "joinedAt", "lastSeenAt", "endedAt", ending)
    SELECT uuidv7(), lesson.id, 'student', student.name, 'student' || position, position, student.id,
      2400000, '{direct,websocket}', "startedAt", "endedAt", "endedAt", 'lessonEnded'
    FROM "Lesson" lesson JOIN "Student" student USING ("classId") WHERE position <= ${presentEach}`,
  `INSERT INTO "Round" (id, "lessonId", game, number, "endedAt")
    SELECT id, id, 'lab', 1, "endedAt" FROM "Lesson"`,
  `INSERT INTO "Score" ("roundId", "seatId", points, rank)
    SELECT "lessonId", id, 100 - slot, slot FROM "Seat"`,
  `INSERT INTO "ChatMessage" (id, "lessonId", "fromId", text, "sentAt")
    SELECT uuidv4(), "lessonId", id, 'Hello', "joinedAt" FROM "Seat" WHERE slot <= 2`,
  `ANALYZE`,
];

/**
 * Fills a school that has no classes or rooms yet: 200 teachers with 10,000 past lessons. Teachers
 * made beforehand count among the 200 and get their share, so a test can sign in as one.
 */
export async function seedLargeSchool(db: Database): Promise<void> {
  const missing = teachers - (await db.user.count({ where: { role: 'teacher' } }));
  await db.user.createMany({
    data: Array.from({ length: missing }, (_, n) => ({
      email: `seeded-${n}@school.test`,
      name: `Teacher ${n}`,
      role: 'teacher' as const,
    })),
  });
  const statements = STATEMENTS.map((statement) => db.$executeRawUnsafe(statement));
  await db.$transaction(statements, { timeout: 120_000 });
}
