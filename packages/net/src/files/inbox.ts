import { decodeRun, KIB, safeFileName, type FileOffer } from '@puckroom/protocol';
import { toBytes } from '../bytes';
import type { BlockWriter } from '../tree/download';
import type { FileContext } from './context';
import { tellEnding } from './endings';
import { Pacer } from './pacer';
import { PeerRoute } from './peer-route';
import { Pull } from './pull';
import type { Route } from './route';
import { receiveInto } from './sink';
import type { Ending, Transfer } from './transfer';

/** A smaller file has arrived through the server before a peer could open. */
const WORTH_A_PEER_BYTES = 256 * KIB;
/** A sender who is back, and has not offered a file again by then, no longer has it. */
const OFFER_AGAIN_MS = 15_000;

interface Incoming {
  offer: FileOffer;
  transfer: Transfer;
  pull?: Pull;
  expiry?: ReturnType<typeof setTimeout>;
}

/** Files that other seats offer to this one. */
export class Inbox {
  private readonly incoming = new Map<string, Incoming>();
  /** For a sender who was away when a transfer ended, and so offers it again. */
  private readonly endings = new Map<string, Ending>();
  private readonly peers = new Map<string, PeerRoute>();
  private readonly relay: Route;

  constructor(private readonly context: FileContext) {
    const { socket } = context;
    const pacer = new Pacer();
    this.relay = {
      kind: 'relay',
      ask: (want) => void pacer.turn().then(() => socket.send('file:want', want)),
      abandon: () => undefined,
    };
    socket.io
      .on('file:offer', (offer) => this.receiveOffer(offer))
      .on('file:run', (binary) => this.receiveRun(toBytes(binary)))
      .on('file:end', ({ id, ending }) => this.incoming.get(id)?.transfer.end(ending))
      .on('member:update', ({ id }) => this.expectOffers((from) => from === id))
      .on('room:welcome', () => this.expectOffers(() => true));
  }

  receiveOffer(offer: FileOffer): void {
    const [known, ending] = [this.incoming.get(offer.id), this.endings.get(offer.id)];
    if (ending) tellEnding(this.context.socket, offer.id, ending);
    else if (known) this.resume(known);
    else this.list(offer);
  }

  private list(offer: FileOffer): void {
    const { id, from, bytes } = offer;
    const { room, begin, isListed, openSink } = this.context;
    const sender = room.getState().members.get(from);
    // The whole class knows a handout's id, and no one may put a file of their own in its place.
    if (!sender || isListed(id)) return;

    const name = safeFileName(offer.name);
    const transfer = begin({ id, name, bytes, direction: 'in', isHandout: false, partner: sender });
    const incoming: Incoming = { offer, transfer };
    this.incoming.set(id, incoming);
    transfer.events.on('accept', () => {
      void receiveInto(openSink, transfer, (write, signal) => this.fetch(incoming, write, signal));
    });
    transfer.events.on('end', (how) => this.finish(incoming, how));
  }

  private fetch(incoming: Incoming, write: BlockWriter, signal: AbortSignal): Promise<void> {
    const { offer, transfer } = incoming;
    incoming.pull = new Pull(offer, {
      write,
      signal,
      route: () => this.routeTo(offer.from),
      onProgress: (doneBytes, route) => transfer.progress(doneBytes, route?.kind),
      onDamaged: () => transfer.end('damaged'),
    });
    this.accept(incoming);
    if (offer.bytes > WORTH_A_PEER_BYTES) this.buildPeer(offer.from);
    return incoming.pull.done;
  }

  private resume(incoming: Incoming): void {
    clearTimeout(incoming.expiry);
    if (incoming.pull) this.accept(incoming);
  }

  private accept({ offer, pull }: Incoming): void {
    this.context.socket.send('file:accept', { id: offer.id });
    pull?.resume();
  }

  private buildPeer(senderId: string): void {
    const { signalling, usesPeers } = this.context;
    if (!usesPeers() || this.peers.has(senderId)) return;
    const connect = () => signalling.connect(senderId, 'files');
    this.peers.set(senderId, new PeerRoute(connect, (run) => this.receiveRun(run, senderId)));
  }

  private routeTo(senderId: string): Route | null {
    const peer = this.context.usesPeers() ? this.peers.get(senderId)?.route : null;
    return peer ?? (this.isReachable(senderId) ? this.relay : null);
  }

  private isReachable(seatId: string): boolean {
    const { connection, members } = this.context.room.getState();
    return connection.phase === 'online' && !!members.get(seatId)?.connected;
  }

  /** The server has checked who sent what it relays. A peer may speak only for its own seat. */
  private receiveRun(message: Uint8Array, peerId?: string): void {
    const run = decodeRun(message);
    const incoming = run && this.incoming.get(run.id);
    if (!incoming || (peerId !== undefined && peerId !== incoming.offer.from)) return;
    void incoming.pull?.receive(run, message);
  }

  private expectOffers(isFrom: (senderId: string) => boolean): void {
    for (const incoming of this.incoming.values()) {
      const { offer, transfer } = incoming;
      if (!isFrom(offer.from)) continue;
      clearTimeout(incoming.expiry);
      incoming.expiry = setTimeout(() => {
        if (this.isReachable(offer.from)) transfer.end('gone');
      }, OFFER_AGAIN_MS);
    }
  }

  private finish({ offer: { id, from }, expiry }: Incoming, ending: Ending): void {
    clearTimeout(expiry);
    this.incoming.delete(id);
    this.endings.set(id, ending);
    tellEnding(this.context.socket, id, ending);
    if ([...this.incoming.values()].some(({ offer, pull }) => pull && offer.from === from)) return;
    this.peers.get(from)?.close();
    this.peers.delete(from);
  }
}
