import { Injectable } from '@nestjs/common';
import type { Erasure, StudentRef } from '@puckroom/protocol';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { Audience } from '../realtime/audience';
import { StaffNotices } from '../realtime/staff-notices';
import { RoomTurns, type Turn } from '../rooms/room-turns';
import { SeatStore } from '../seats/seat-store';
import { entriesOf, seatsOf } from './student-refs';

@Injectable()
export class ErasureService {
  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly seats: SeatStore,
    private readonly audience: Audience,
    private readonly staff: StaffNotices,
  ) {}

  /** Seats go first, with their chat and scores, so that a failed erasure can be asked for again. */
  async erase(refs: StudentRef[]): Promise<Erasure> {
    const theirs = seatsOf(refs);
    let seats = 0;
    await this.turns.takeEach({ lesson: { seats: { some: theirs } } }, async (turn) => {
      seats += await this.eraseFromLesson(turn, theirs);
    });
    const [past, entries] = await this.db.$transaction([
      this.db.seat.deleteMany({ where: theirs }),
      this.db.student.deleteMany({ where: entriesOf(refs) }),
    ]);
    return { classListEntries: entries.count, seats: seats + past.count };
  }

  /** Also takes the student, and what they wrote, off the screens in the room. */
  private async eraseFromLesson(turn: Turn, theirs: Prisma.SeatWhereInput): Promise<number> {
    const { db, room } = turn;
    if (!room.lessonId) return 0;
    const here = { ...theirs, lessonId: room.lessonId };
    const messages = await db.chatMessage.findMany({
      where: { lessonId: room.lessonId, OR: [{ from: here }, { to: here }] },
      select: { id: true },
    });
    for (const seat of await this.seats.all(turn, theirs)) {
      await this.seats.end(turn, seat, 'displaced');
    }
    turn.announce(() => {
      for (const { id } of messages) this.audience.members(room.id).emit('chat:deleted', { id });
      this.staff.changed(room, 'chat');
    });
    return (await db.seat.deleteMany({ where: here })).count;
  }
}
