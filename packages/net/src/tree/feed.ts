import type { Lane, NewParentRequest } from '@puckroom/protocol';
import { LOSSY_CHANNEL } from '../link/lossy-peer';
import type { Signalling } from '../peer/signalling';
import { openEdge, type Edge } from './edge';
import type { HostClock } from './host-clock';
import { InOrder } from './in-order';
import type { Verifier } from './keys';
import { isGenuine, readPacket, type Packet } from './packet';
import { Trust } from './trust';

/** An older packet is a delay or a replay, and is not used. */
const MAX_LAG_MS = 1_500;
const LOSS_TOLERANCE: Record<Lane, number> = { live: 10, bulk: 0 };
/** Bounds the memory that a flooding parent can take. */
const MAX_UNVERIFIED = 128;
/** A parent that left is replaced by the server within this time. */
const RECONNECT_MS = 1_000;
const MAX_ATTEMPTS = 2;

export interface FeedOptions {
  lane: Lane;
  signalling: Signalling;
  verify: Verifier;
  clock: HostClock;
  /** Genuine, and for all but blocks, in order and never twice. */
  onPacket: (packet: Packet, source: 'parent' | 'server') => void;
  onNewParent: (request: NewParentRequest) => void;
  /** The edge turned out to run through the relay. */
  onRelayed: () => void;
}

interface Parent {
  id: string;
  attempts: number;
  timer?: ReturnType<typeof setTimeout>;
  edge?: Edge;
  /** Present while the edge is open. */
  trust?: Trust;
}

/** One lane as it reaches a student: from their parent, and from the server while that is in doubt. */
export class Feed {
  private parent: Parent | null = null;
  private readonly verifying = new InOrder();
  private lastSequence = -1;

  constructor(private readonly options: FeedOptions) {}

  get needsServer(): boolean {
    return !this.parent?.trust?.isTrusted(performance.now());
  }

  /** The edge to the parent, while it is open. */
  get edge(): Edge | undefined {
    return this.parent?.trust && this.parent.edge;
  }

  setParent(id: string | null): void {
    const former = this.parent;
    if ((former?.id ?? null) === id) return;
    this.parent = id ? { id, attempts: 0 } : null;
    clearTimeout(former?.timer);
    former?.edge?.peer.close();
    if (this.parent) void this.connect(this.parent);
  }

  leaveParent(atFault: boolean): void {
    const parentId = this.parent?.id;
    if (!parentId) return;
    this.setParent(null);
    this.options.onNewParent({ parentId, atFault });
  }

  /** The server vouches for the host, as it did for the key, so there is nothing to verify. */
  receiveFromServer(packet: Packet): void {
    const nowMs = performance.now();
    this.options.clock.note(packet.sentAtMs, nowMs);
    this.parent?.trust?.fromServer(nowMs);
    this.deliver(packet, 'server');
    this.judge();
  }

  private async connect(parent: Parent): Promise<void> {
    const { lane, signalling, onRelayed } = this.options;
    parent.attempts += 1;
    const channel = lane === 'live' ? LOSSY_CHANNEL : undefined;
    const peer = await signalling.connect(parent.id, `tree-${lane}`, channel).catch(() => null);
    if (this.parent !== parent || !peer || peer.isClosed) {
      peer?.close();
      this.lost(parent);
      return;
    }

    parent.edge = openEdge(peer, lane, (bytes) => this.receiveFromParent(parent, bytes));
    peer.on('close', () => this.lost(parent));
    peer.on('open', () => {
      parent.trust = new Trust(LOSS_TOLERANCE[lane]);
      void peer.path().then((path) => {
        if (path && path !== 'direct') onRelayed();
      });
    });
  }

  private lost(parent: Parent): void {
    if (this.parent !== parent) return;
    parent.edge = parent.trust = undefined;
    parent.timer = setTimeout(() => {
      if (parent.attempts < MAX_ATTEMPTS) void this.connect(parent);
      else this.leaveParent(false);
    }, RECONNECT_MS);
  }

  private receiveFromParent(parent: Parent, bytes: Uint8Array): void {
    const { lane, clock, verify } = this.options;
    const packet = readPacket(bytes);
    if (packet?.lane !== lane) {
      this.leaveParent(true);
      return;
    }
    const nowMs = performance.now();
    const isBlock = packet.kind === 'block';
    const isCurrent =
      parent.trust?.isNew(packet.sequence) && clock.lagMs(packet.sentAtMs, nowMs) < MAX_LAG_MS;
    if ((!isBlock && !isCurrent) || this.verifying.pending >= MAX_UNVERIFIED) return;

    this.verifying.add(isGenuine(packet, verify), (genuine) => {
      if (this.parent !== parent) return;
      if (!genuine) this.leaveParent(true);
      else if (isBlock) this.options.onPacket(packet, 'parent');
      else {
        clock.note(packet.sentAtMs, nowMs);
        parent.trust?.fromParent(packet.sequence, nowMs);
        this.deliver(packet, 'parent');
        this.judge();
      }
    });
  }

  private deliver(packet: Packet, source: 'parent' | 'server'): void {
    if (packet.sequence <= this.lastSequence) return;
    this.lastSequence = packet.sequence;
    this.options.onPacket(packet, source);
  }

  private judge(): void {
    const verdict = this.parent?.trust?.verdict;
    if (verdict) this.leaveParent(verdict === 'withholds');
  }
}
