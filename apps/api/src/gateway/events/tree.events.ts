import { Injectable } from '@nestjs/common';
import { channels } from '../../realtime/channels';
import { TreeService } from '../../tree/tree.service';
import type { EventHandlers } from '../seat-connection';

/** The broadcast tree's placement, and the fan-out for students who are not fed by a parent. */
@Injectable()
export class TreeEvents {
  constructor(private readonly trees: TreeService) {}

  readonly handlers = {
    'tree:plan': ({ seat }, plan) => this.trees.setPlan(seat, plan),

    'tree:ability': ({ socket, seat }, ability) => {
      void socket.join(channels.inTree(seat.roomId));
      return this.trees.report(seat, ability);
    },

    'tree:new-parent': ({ seat }, request) => this.trees.findNewParent(seat, request),

    'tree:subscribe': ({ socket, seat }, { fanOut, on }) => {
      const channel = channels.fanOut(seat.roomId, fanOut);
      void (on ? socket.join(channel) : socket.leave(channel));
    },

    'tree:packet': (from, { fanOut, packet }) => {
      const { roomId } = from.seat;
      const slow = fanOut === 'live' ? channels.behind(roomId) : channels.swamped(roomId);
      from.to(channels.fanOut(roomId, fanOut)).except(slow).emit('tree:packet', packet);
    },

    'tree:want': (from, want) => from.to(channels.host(from.seat.roomId)).emit('tree:want', want),

    'tree:key-frame': (from) => from.to(channels.host(from.seat.roomId)).emit('tree:key-frame'),
  } satisfies Partial<EventHandlers>;
}
