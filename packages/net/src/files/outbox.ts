import {
  FILE_LIMITS,
  MIB,
  PuckroomError,
  refusalOfMore,
  refusalToSend,
  safeFileName,
  type FileOffer,
  type FileWant,
} from '@puckroom/protocol';
import { v4 as uuid } from 'uuid';
import type { Peer } from '../peer/peer';
import { ReliableChannel } from '../peer/reliable-channel';
import type { PeerRequest } from '../peer/signalling';
import { hostOf } from '../room/room-state';
import { isPassing } from '../room/seat-socket';
import type { FileContext } from './context';
import { tellEnding } from './endings';
import { Pacer } from './pacer';
import { ReadAhead } from './read-ahead';
import type { RouteKind } from './route';
import { sealRun } from './seal';
import type { Transfer } from './transfer';
import { decodeWant, MAX_WANT_BYTES } from './want';

/** More than an honest receiver's windows come to. Past it, wants go unanswered. */
const MAX_BUFFERED_BYTES = 8 * MIB;
const OFFER_RETRY_MS = 1_000;

interface Outgoing {
  offer: FileOffer;
  reader: ReadAhead;
  transfer: Transfer;
  openWants: number;
  retry?: ReturnType<typeof setTimeout>;
}

interface Outlet {
  kind: RouteKind;
  bufferedBytes: number;
  send(message: Uint8Array): Promise<void> | void;
}

/** Files that this seat offers to others. Each is read only as its blocks are asked for. */
export class Outbox {
  private readonly outgoing = new Map<string, Outgoing>();
  private readonly peers = new Map<string, Peer>();
  private readonly pacer = new Pacer();

  constructor(private readonly context: FileContext) {
    const { socket, signalling } = context;
    const send = (run: Uint8Array) => this.pacer.turn().then(() => socket.send('file:run', run));
    signalling.onRequest('files', (request) => void this.answer(request));
    socket.io
      .on('file:accept', ({ id }) => this.outgoing.get(id)?.transfer.start())
      .on('file:want', (want) => {
        void this.serve(want, { kind: 'relay', bufferedBytes: socket.bufferedBytes, send });
      })
      .on('file:end', ({ id, ending }) => this.outgoing.get(id)?.transfer.end(ending))
      .on('room:welcome', () => this.offerAgain(() => true))
      .on('member:update', ({ id, connected }) => {
        if (connected) this.offerAgain(({ from, to }) => id === from || id === to);
      });
  }

  /** Resolves with the transfer's id once the offer is made, or rejects with the refusal. */
  async send(to: string, fileName: string, contents: Blob): Promise<string> {
    const { socket, room, begin } = this.context;
    const state = room.getState();
    const partner = state.members.get(to);
    if (!partner) throw new PuckroomError('not-found', 'That person is not in the room.');
    const file = { id: uuid(), name: safeFileName(fileName), bytes: contents.size };
    const offer = { ...file, from: state.you.id, to };
    const refusal =
      refusalToSend(offer, hostOf(state)?.id, state.room) ??
      refusalOfMore(this.outgoing.size, state.you.role);
    if (refusal) throw refusal;

    const transfer = begin({ ...file, direction: 'out', isHandout: false, partner });
    const outgoing: Outgoing = { offer, reader: new ReadAhead(contents), transfer, openWants: 0 };
    this.outgoing.set(file.id, outgoing);
    transfer.events.on('end', (ending) => {
      clearTimeout(outgoing.retry);
      outgoing.reader.forget();
      this.outgoing.delete(file.id);
      tellEnding(socket, file.id, ending);
      if (!this.isSendingTo(to)) this.peers.get(to)?.close();
    });
    await this.offer(outgoing);
    return file.id;
  }

  private async offer(outgoing: Outgoing): Promise<void> {
    const { offer, transfer } = outgoing;
    const { socket } = this.context;
    clearTimeout(outgoing.retry);
    try {
      await socket.request('file:offer', offer);
      // A cancel can overtake the offer, which waits for its turn at the server.
      if (transfer.isOver) tellEnding(socket, offer.id, 'cancelled');
    } catch (error) {
      if (transfer.isOver) return;
      if (!isPassing(error) && (error as PuckroomError).code !== 'rate-limited') {
        transfer.end('forbidden');
        throw error;
      }
      clearTimeout(outgoing.retry);
      outgoing.retry = setTimeout(() => this.offerAgain((each) => each === offer), OFFER_RETRY_MS);
    }
  }

  /** The server forgets a transfer when either seat changes, as it does with each new socket. */
  private offerAgain(matches: (offer: FileOffer) => boolean): void {
    for (const outgoing of this.outgoing.values()) {
      if (!matches(outgoing.offer)) continue;
      outgoing.transfer.update({ phase: 'offered' });
      this.offer(outgoing).catch(() => undefined);
    }
  }

  private isSendingTo(seatId: string): boolean {
    return [...this.outgoing.values()].some(
      ({ offer, transfer }) => offer.to === seatId && transfer.state.phase === 'moving',
    );
  }

  private async answer(request: PeerRequest): Promise<void> {
    const { seatId } = request;
    if (!this.context.usesPeers() || !this.isSendingTo(seatId)) {
      request.reject({ code: 'refused' });
      return;
    }
    const peer = await request.accept().catch(() => null);
    if (!peer || !this.isSendingTo(seatId)) return peer?.close();

    this.peers.get(seatId)?.close();
    this.peers.set(seatId, peer);
    peer.on('close', () => this.peers.delete(seatId));
    // The receiver's end can open first, and what is sent before this one has is lost.
    const opened = new Promise<void>((resolve) => peer.on('open', resolve));
    const channel = new ReliableChannel(peer, MAX_WANT_BYTES, (message) => {
      const want = decodeWant(message);
      const send = (run: Uint8Array) => channel.send(run);
      if (!want) peer.close();
      else if (this.outgoing.get(want.id)?.offer.to === seatId) {
        void opened.then(() =>
          this.serve(want, { kind: 'peer', bufferedBytes: peer.bufferedBytes, send }),
        );
      }
    });
  }

  private async serve({ id, index, count, doneBytes }: FileWant, outlet: Outlet): Promise<void> {
    const outgoing = this.outgoing.get(id);
    const start = index * FILE_LIMITS.blockBytes;
    if (!outgoing || start >= outgoing.offer.bytes) return;
    if (outgoing.openWants >= FILE_LIMITS.openWants) return;
    if (outlet.bufferedBytes > MAX_BUFFERED_BYTES) return;

    const { offer, reader, transfer } = outgoing;
    transfer.progress(Math.min(doneBytes, offer.bytes), outlet.kind);
    outgoing.openWants += 1;
    try {
      const data = await reader.read(start, count * FILE_LIMITS.blockBytes);
      const run = await sealRun({ id, index, data });
      if (!transfer.isOver) await outlet.send(run);
    } catch {
      transfer.end('unreadable');
    }
    outgoing.openWants -= 1;
  }
}
