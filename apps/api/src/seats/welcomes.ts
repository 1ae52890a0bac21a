import { Injectable } from '@nestjs/common';
import type { Welcome } from '@puckroom/protocol';
import { chatHistory } from '../chat/chat-views';
import type { Seat } from '../generated/prisma/client';
import { Audience } from '../realtime/audience';
import type { Turn } from '../rooms/room-turns';
import { toRoomView } from '../rooms/room-views';
import { StageStore } from '../stage/stage-store';
import { readTree } from '../tree/tree-state';
import { SeatStore } from './seat-store';
import { MEMBER_COLUMNS, toMember, toSeat, toSeatDetail } from './seat-views';

@Injectable()
export class Welcomes {
  constructor(
    private readonly seats: SeatStore,
    private readonly stages: StageStore,
    private readonly audience: Audience,
  ) {}

  /**
   * Reads the room as this seat may see it. Returns what sends it: announce that in the same step
   * as the socket joins its channels, so that no change falls in between.
   */
  async prepare(turn: Turn, seat: Seat): Promise<() => void> {
    const { db, room, policy } = turn;
    const recipient = this.audience.seat(room.id, seat.id);
    const outside: Welcome = {
      room: toRoomView(room, policy),
      you: toSeat(seat),
      members: [],
      chat: [],
      scene: null,
      status: null,
      tree: null,
    };
    if (seat.waiting) return () => recipient.emit('room:welcome', outside);

    const members = await db.seat.findMany({
      where: { lessonId: seat.lessonId, endedAt: null, waiting: false },
      select: MEMBER_COLUMNS,
      orderBy: { slot: 'asc' },
    });
    const inside = {
      ...outside,
      members: members.map(toMember),
      chat: await chatHistory(db, seat),
      tree: (await readTree(turn)).plan,
    };
    const latestStage = await this.stages.read(turn, seat.role);
    if (seat.role === 'student') {
      return () => recipient.emit('room:welcome', { ...inside, ...latestStage() });
    }

    const seats = await this.seats.all(turn);
    return () => {
      recipient.emit('room:welcome', { ...inside, ...latestStage(), seats: seats.map(toSeat) });
      for (const { id, link } of seats.map(toSeatDetail)) {
        if (link) recipient.emit('link:report', { ...link, seatId: id });
      }
    };
  }
}
