import { Injectable } from '@nestjs/common';
import { ResultsService } from '../../lessons/results.service';
import { channels } from '../../realtime/channels';
import { RoomTurns } from '../../rooms/room-turns';
import { assertGameExists, RoomsService } from '../../rooms/rooms.service';
import { StageStore } from '../../stage/stage-store';
import type { EventHandlers } from '../seat-connection';

@Injectable()
export class GameEvents {
  constructor(
    private readonly turns: RoomTurns,
    private readonly rooms: RoomsService,
    private readonly stages: StageStore,
    private readonly results: ResultsService,
  ) {}

  readonly handlers = {
    'game:scene': ({ socket, seat }, { game, scene }) => {
      assertGameExists(game);
      socket.to(channels.members(seat.roomId)).emit('game:scene', scene);
      return Promise.all([
        this.stages.save(seat.roomId, seat.lessonId, { scene }),
        this.turns.take(seat.roomId, async (turn) => {
          if (turn.room.game !== game) await this.rooms.change(turn, { game });
        }),
      ]);
    },

    'game:status': ({ socket, seat }, status) => {
      socket.to(channels.members(seat.roomId)).emit('game:status', status);
      return this.stages.save(seat.roomId, seat.lessonId, { status });
    },

    'game:checkpoint': ({ seat }, checkpoint) =>
      this.stages.save(seat.roomId, seat.lessonId, { checkpoint }),

    'game:result': ({ seat }, result) => {
      assertGameExists(result.game);
      return this.results.record(seat.lessonId, result);
    },

    'game:action': (from, action) => {
      const { roomId, seatId } = from.seat;
      from.to(channels.host(roomId)).emit('game:action', { seatId, action });
    },
  } satisfies Partial<EventHandlers>;
}
