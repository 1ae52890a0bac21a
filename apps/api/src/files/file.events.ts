import { Injectable } from '@nestjs/common';
import {
  blocksIn,
  decodeRun,
  PuckroomError,
  refusalToSend,
  safeFileName,
  type FileOffer,
} from '@puckroom/protocol';
import type { EventHandlers, SeatConnection } from '../gateway/seat-connection';
import { maskProfanity } from '../names/profanity';
import { channels } from '../realtime/channels';
import type { Recipients } from '../realtime/seat-socket';
import { RoomTurns } from '../rooms/room-turns';
import { toRoomView } from '../rooms/room-views';
import { SeatStore } from '../seats/seat-store';

/** Transfers from one seat to another. Contents only pass through, and only when asked for. */
@Injectable()
export class FileEvents {
  constructor(
    private readonly turns: RoomTurns,
    private readonly seats: SeatStore,
  ) {}

  readonly handlers = {
    'file:offer': (from, offer) => {
      const { seatId, role } = from.seat;
      const name = role === 'host' ? offer.name : safeFileName(maskProfanity(offer.name));
      return this.offer(from, { ...offer, name, from: seatId });
    },

    'file:accept': (from, { id }) => {
      const { partnerId } = from.ledger.find(id, 'to');
      from.ledger.accept(id);
      seat(from, partnerId).emit('file:accept', { id });
    },

    'file:want': (from, want) => {
      const { partnerId, accepted } = from.ledger.find(want.id, 'to');
      if (!accepted) throw new PuckroomError('forbidden', 'Accept the file first.');
      seat(from, partnerId).emit('file:want', want);
    },

    'file:run': (from, message) => this.relay(from, message),

    'file:end': (from, end) => {
      const { partnerId } = from.ledger.find(end.id, end.ending === 'received' ? 'to' : undefined);
      from.ledger.remove(end.id);
      seat(from, partnerId).emit('file:end', end);
    },

    'file:got': (from, { handoutId }) => {
      const { roomId, seatId } = from.seat;
      from.to(channels.host(roomId)).emit('file:got', { handoutId, seatId });
    },
  } satisfies Partial<EventHandlers>;

  private offer(from: SeatConnection, offer: FileOffer): Promise<void> {
    const { roomId, hostId } = from.seat;
    return this.turns.take(roomId, async (turn) => {
      const sender = await this.seats.own(turn, { id: offer.from });
      const [receiver] = await this.seats.all(turn, { id: offer.to, waiting: false });
      if (!receiver || receiver.id === sender.id) {
        throw new PuckroomError('not-found', 'That person is not in the room.');
      }
      const refusal = refusalToSend(offer, hostId, toRoomView(turn.room, turn.policy));
      if (refusal) throw refusal;
      // A file's name is a message too.
      if (sender.muted && receiver.role === 'student') {
        throw new PuckroomError('muted', 'For now, you can send files only to your teacher.');
      }
      from.ledger.assertRoomFor(offer);

      turn.announce(() => {
        from.ledger.add(offer);
        seat(from, offer.to).emit('file:offer', offer);
      });
    });
  }

  private relay(from: SeatConnection, message: Uint8Array): void {
    const run = decodeRun(message);
    if (!run) throw new PuckroomError('invalid-payload');
    const { offer, wanted } = from.ledger.find(run.id, 'from');
    const count = blocksIn(run, offer.bytes);
    if (count === null) {
      const both = seat(from, offer.to).to(channels.seat(from.seat.roomId, offer.from));
      both.emit('file:end', { id: run.id, ending: 'damaged' });
      throw new PuckroomError('too-large', 'The file is not of the size that was offered.');
    }
    if (wanted.get(run.index) !== count) {
      throw new PuckroomError('forbidden', 'Those blocks were not asked for.');
    }
    wanted.delete(run.index);
    seat(from, offer.to).except(channels.swamped(from.seat.roomId)).emit('file:run', message);
  }
}

function seat(from: SeatConnection, seatId: string): Recipients {
  return from.to(channels.seat(from.seat.roomId, seatId));
}
