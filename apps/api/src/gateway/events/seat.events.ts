import { Injectable } from '@nestjs/common';
import { ChatService } from '../../chat/chat.service';
import { RoomTurns } from '../../rooms/room-turns';
import { SeatStore } from '../../seats/seat-store';
import type { EventHandlers } from '../seat-connection';

@Injectable()
export class SeatEvents {
  constructor(
    private readonly turns: RoomTurns,
    private readonly seats: SeatStore,
    private readonly chat: ChatService,
  ) {}

  readonly handlers = {
    'chat:send': ({ seat }, draft) => this.chat.sendFromSeat(seat.roomId, seat.seatId, draft),

    'seat:hand': ({ seat }, { raised }) =>
      this.turns.take(seat.roomId, async (turn) => {
        const { id } = await this.seats.own(turn, { id: seat.seatId });
        await this.seats.update(turn, id, { handRaised: raised });
      }),

    'seat:leave': ({ seat }, _nothing, acknowledge) =>
      this.turns.take(seat.roomId, async (turn) => {
        // Ending the seat closes the socket, so the answer has to go first.
        turn.announce(() => acknowledge?.({ ok: true }));
        await this.seats.end(turn, await this.seats.own(turn, { id: seat.seatId }), 'left');
      }),
  } satisfies Partial<EventHandlers>;
}
