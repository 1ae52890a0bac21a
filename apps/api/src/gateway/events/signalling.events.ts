import { Injectable } from '@nestjs/common';
import { PuckroomError, SIGNALLING } from '@puckroom/protocol';
import { Database } from '../../database/database';
import { channels } from '../../realtime/channels';
import type { Recipients } from '../../realtime/seat-socket';
import { IceService } from '../../turn/ice.service';
import type { EventHandlers, SeatConnection } from '../seat-connection';

/**
 * simple-signal's four events. The host signals students. A student signals the host, neighbours in
 * the tree, and classmates with whom a transfer has been accepted.
 */
@Injectable()
export class SignallingEvents {
  constructor(
    private readonly db: Database,
    private readonly ice: IceService,
  ) {}

  readonly handlers = {
    [SIGNALLING.discover]: ({ socket, seat }) => {
      const config = this.ice.forSeat(seat);
      const discoveryData = { ...config, hostId: seat.hostId };
      socket.emit(SIGNALLING.discover, { id: seat.seatId, discoveryData });
    },

    [SIGNALLING.offer]: (from, { target, ...offer }) =>
      this.pass(from, target, (peer) =>
        peer.emit(SIGNALLING.offer, { ...offer, initiator: from.seat.seatId }),
      ),

    [SIGNALLING.signal]: (from, { target, ...signal }) =>
      this.pass(from, target, (peer) => peer.emit(SIGNALLING.signal, signal)),

    [SIGNALLING.reject]: (from, { target, ...rejection }) =>
      this.pass(from, target, (peer) => peer.emit(SIGNALLING.reject, rejection)),
  } satisfies Partial<EventHandlers>;

  /** Sends without waiting, since a candidate that overtook its offer would be lost. */
  private pass(from: SeatConnection, target: string, send: (peer: Recipients) => void) {
    const { role, roomId, hostId, lessonId } = from.seat;
    const toHost = role === 'student' && target === hostId;
    const permits = [channels.neighbourOf(roomId, target), channels.sharingWith(roomId, target)];
    if (role === 'student' && !toHost && !permits.some((permit) => from.socket.rooms.has(permit))) {
      throw new PuckroomError('peer-not-allowed');
    }

    const channel = toHost ? channels.host(roomId) : channels.student(roomId, target);
    send(from.to(channel));
    const isKnown = role === 'student' || from.socket.nsp.adapter.rooms.has(channel);
    return isKnown ? undefined : this.assertAdmitted(lessonId, target);
  }

  /** The channel has kept the message from anyone else. This only tells the host so. */
  private async assertAdmitted(lessonId: string, id: string): Promise<void> {
    const where = { id, lessonId, role: 'student', waiting: false, endedAt: null } as const;
    if (!(await this.db.seat.count({ where }))) throw new PuckroomError('peer-not-allowed');
  }
}
