import {
  FILE_LIMITS,
  PuckroomError,
  refusalOfMore,
  refusalToSend,
  type FileOffer,
  type FileWant,
  type ServerToClientEvents,
} from '@puckroom/protocol';
import { channels } from '../realtime/channels';
import type { SeatSocket } from '../realtime/seat-socket';

export interface Entry {
  offer: FileOffer;
  /** The seat at the other end. */
  partnerId: string;
  accepted: boolean;
  /** On the sender's side: the length of each run that may pass, by its first block. */
  wanted: Map<number, number>;
}

/**
 * The transfers of one socket. It learns the other seat's half from what this socket is told, which
 * reaches it from any node, so nodes share no state. An entry lasts no longer than either seat's
 * socket: the sender then offers again, and the room's rules are checked afresh.
 */
export class Ledger {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly socket: SeatSocket) {
    const learn: Partial<ServerToClientEvents> = {
      'file:offer': (offer) => this.add(offer),
      'file:accept': ({ id }) => this.accept(id),
      'file:want': (want) => this.noteWant(want),
      'file:end': ({ id }) => this.remove(id),
      'member:update': ({ id }) => this.removeAll(({ partnerId }) => partnerId === id),
      'member:gone': ({ seatId }) => this.removeAll(({ partnerId }) => partnerId === seatId),
      'room:update': (room) =>
        this.removeAll(({ offer }) => refusalToSend(offer, socket.data.hostId, room) !== null),
    };
    socket.onAnyOutgoing((event: keyof ServerToClientEvents, payload: unknown) =>
      learn[event]?.(payload as never),
    );
  }

  /** The transfer, if this seat is at that end of it, or at either. */
  find(id: string, end?: 'from' | 'to'): Entry {
    const entry = this.entries.get(id);
    if (entry && (!end || entry.offer[end] === this.socket.data.seatId)) return entry;
    throw new PuckroomError('not-found', 'That file is no longer on offer.');
  }

  assertRoomFor({ id, from, to, bytes }: FileOffer): void {
    const known = this.entries.get(id)?.offer;
    if (known && (known.from !== from || known.to !== to || known.bytes !== bytes)) {
      throw new PuckroomError('invalid-payload', 'Another file has that id.');
    }
    const own = [...this.entries.values()].filter(({ offer }) => offer.from === from);
    const refusal = known ? null : refusalOfMore(own.length, this.socket.data.role);
    if (refusal) throw refusal;
  }

  add(offer: FileOffer): void {
    if (this.entries.has(offer.id)) return;
    const partnerId = offer.from === this.socket.data.seatId ? offer.to : offer.from;
    this.entries.set(offer.id, { offer, partnerId, accepted: false, wanted: new Map() });
  }

  accept(id: string): void {
    const entry = this.entries.get(id);
    if (!entry) return;
    entry.accepted = true;
    void this.socket.join(this.permitToSignal(entry.partnerId));
  }

  remove(id: string): void {
    const partnerId = this.entries.get(id)?.partnerId;
    if (partnerId === undefined) return;
    this.entries.delete(id);
    const rest = [...this.entries.values()];
    if (!rest.some((entry) => entry.accepted && entry.partnerId === partnerId)) {
      void this.socket.leave(this.permitToSignal(partnerId));
    }
  }

  private removeAll(matches: (entry: Entry) => boolean): void {
    for (const [id, entry] of this.entries) if (matches(entry)) this.remove(id);
  }

  private noteWant({ id, index, count }: FileWant): void {
    const wanted = this.entries.get(id)?.wanted;
    if (wanted && wanted.size >= FILE_LIMITS.openWants) wanted.clear();
    wanted?.set(index, count);
  }

  private permitToSignal(partnerId: string): string {
    return channels.sharingWith(this.socket.data.roomId, partnerId);
  }
}
