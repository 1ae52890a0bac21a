import { Injectable } from '@nestjs/common';
import { CLASS_LIMITS, PuckroomError, type ImportRequest } from '@puckroom/protocol';
import { mergeNames } from '@puckroom/roster';
import { Database, type Transaction } from '../database/database';
import type { Student } from '../generated/prisma/client';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import { CLASS_LIST } from '../names/class-names';

/** Changes a class list. A student's id is what ties them to their past seats. */
@Injectable()
export class StudentsService {
  private readonly imports: RateLimit;

  constructor(
    private readonly db: Database,
    limits: RateLimits,
  ) {
    this.imports = limits.create('class-imports', { count: 30, seconds: 60 });
  }

  add(classId: string, name: string): Promise<void> {
    return this.withList(classId, async (db, students) => {
      assertFits(students.length + 1);
      const position = (students.at(-1)?.position ?? -1) + 1;
      await db.student.create({ data: { classId, name, position } });
    });
  }

  async rename(classId: string, id: string, name: string): Promise<void> {
    assertFound(await this.db.student.updateMany({ where: { id, classId }, data: { name } }));
  }

  async remove(classId: string, id: string): Promise<void> {
    assertFound(await this.db.student.deleteMany({ where: { id, classId } }));
  }

  /** The class takes the import's order and spelling. Students whom it does not name come first. */
  async import(classId: string, request: ImportRequest): Promise<void> {
    await this.imports.enforce(classId);
    await this.withList(classId, async (db, students) => {
      const { listed, others } = mergeNames(
        students,
        request.students.map(({ name }) => name),
      );
      const staying = request.removeOthers ? [] : others;
      const rows = [...staying.map((known) => ({ name: known.name, known })), ...listed].map(
        ({ name, known }, position) => ({ id: known?.id, classId, name, position }),
      );
      assertFits(rows.length);

      if (request.removeOthers) {
        await db.student.deleteMany({ where: { id: { in: others.map(({ id }) => id) } } });
      }
      await db.$executeRaw`
        UPDATE "Student" student SET name = listed.name, position = listed.position
        FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
          AS listed (id uuid, name text, position int)
        WHERE student.id = listed.id`;
      await db.student.createMany({ data: rows.filter(({ id }) => id === undefined) });
    });
  }

  /** Holds the class's row, so that an import sent twice at once adds no one twice. */
  private withList(
    classId: string,
    work: (db: Transaction, students: Student[]) => Promise<void>,
  ): Promise<void> {
    return this.db.$transaction(async (db) => {
      const held = await db.$queryRaw<unknown[]>`
        SELECT id FROM "Class" WHERE id = ${classId}::uuid FOR NO KEY UPDATE`;
      if (held.length === 0) throw new PuckroomError('not-found');
      await work(db, await db.student.findMany({ where: { classId }, ...CLASS_LIST }));
    });
  }
}

function assertFits(count: number): void {
  if (count <= CLASS_LIMITS.students) return;
  throw new PuckroomError(
    'too-large',
    `A class holds ${CLASS_LIMITS.students} students, and that would make ${count}. Start another class.`,
  );
}

function assertFound({ count }: { count: number }): void {
  if (count === 0) throw new PuckroomError('not-found', 'That student is no longer in the class.');
}
