import { Injectable } from '@nestjs/common';
import {
  CLASS_LIMITS,
  idSchema,
  PuckroomError,
  type Class,
  type ClassSummary,
  type Page,
  type PageQuery,
} from '@puckroom/protocol';
import { assertBelowQuota } from '../common/refusals';
import { Database } from '../database/database';
import { olderThan, toPage } from '../http/paging';
import { CLASS_LIST, withSeatNames } from '../names/class-names';
import { RoomsService } from '../rooms/rooms.service';

@Injectable()
export class ClassesService {
  constructor(
    private readonly db: Database,
    private readonly rooms: RoomsService,
  ) {}

  /** The newest first: ids grow with time. */
  async list(teacherId: string, { cursor, limit }: PageQuery): Promise<Page<ClassSummary>> {
    const classes = await this.db.class.findMany({
      where: { teacherId, id: olderThan(cursor, idSchema) },
      orderBy: { id: 'desc' },
      take: limit + 1,
      // Prisma's `_count` would group the whole school's students to count these few.
      include: { students: { select: { id: true } } },
    });
    return toPage(
      classes,
      limit,
      ({ id }) => id,
      ({ id, name, students }) => ({ id, name, studentCount: students.length }),
    );
  }

  async get(id: string): Promise<Class> {
    const found = await this.db.class.findUnique({
      where: { id },
      include: { students: CLASS_LIST },
    });
    if (!found) throw new PuckroomError('not-found');
    const students = withSeatNames(found.students).map(({ id, name, seatName }) => ({
      id,
      name,
      seatName,
    }));
    return { id, name: found.name, students };
  }

  async create(teacherId: string, name: string): Promise<Class> {
    const owned = await this.db.class.count({ where: { teacherId } });
    assertBelowQuota(owned, CLASS_LIMITS.classesPerTeacher, 'classes');
    const { id } = await this.db.class.create({ data: { teacherId, name } });
    return { id, name, students: [] };
  }

  async rename(id: string, name: string): Promise<void> {
    await this.db.$transaction([
      this.db.class.updateMany({ where: { id }, data: { name } }),
      this.db.lesson.updateMany({ where: { classId: id }, data: { className: name } }),
    ]);
  }

  /** Its rooms and lessons stay. Each room is told, because its names may go back to typed. */
  async delete(id: string): Promise<void> {
    await this.rooms.updateEach({ classId: id }, { classId: null });
    await this.db.class.deleteMany({ where: { id } });
  }
}
