import { Injectable } from '@nestjs/common';
import type { MatchRequest } from '@puckroom/protocol';
import { invalidPayload } from '../common/refusals';
import { Database } from '../database/database';
import { LessonsService } from '../lessons/lessons.service';
import { RoomTurns } from '../rooms/room-turns';

/** What a teacher can do to a lesson from its report. */
@Injectable()
export class LessonRecordsService {
  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly lessons: LessonsService,
  ) {}

  /** The room stays open for the next class. A lesson that has ended is left as it is. */
  async end(lessonId: string): Promise<void> {
    await this.turns.takeEach({ lessonId }, async (turn) => {
      if (turn.room.lessonId === lessonId) await this.lessons.end(turn, 'lesson-ended');
    });
  }

  async delete(id: string): Promise<void> {
    await this.end(id);
    await this.db.lesson.deleteMany({ where: { id } });
  }

  async match(lessonId: string, { seatIds, studentId }: MatchRequest): Promise<void> {
    const ofLesson = { lessons: { some: { id: lessonId } } };
    if (
      studentId &&
      !(await this.db.student.count({ where: { id: studentId, class: ofLesson } }))
    ) {
      throw invalidPayload([{ path: ['studentId'], message: "is not in the lesson's class" }]);
    }
    const where = { id: { in: seatIds }, lessonId, role: 'student' as const };
    if ((await this.db.seat.count({ where })) < new Set(seatIds).size) {
      throw invalidPayload([
        { path: ['seatIds'], message: "must be students' seats in the lesson" },
      ]);
    }
    await this.db.seat.updateMany({ where, data: { studentId } });
  }
}
