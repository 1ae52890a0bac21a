import {
  blockCount,
  FAN_OUTS,
  LANES,
  type FanOut,
  type Lane,
  type NewParentRequest,
  type TreePlace,
  type TreePlan,
} from '@puckroom/protocol';
import type { Signalling } from '../peer/signalling';
import type { SeatSocket } from '../room/seat-socket';
import { Blocks, CACHED_BLOCKS } from './blocks';
import { Children } from './children';
import { Feed } from './feed';
import { HostClock } from './host-clock';
import { createVerifier } from './keys';
import { readBlock, readPacket, type BlockRef, type Packet } from './packet';

const CHECK_EVERY_MS = 100;

export interface BranchOptions {
  socket: SeatSocket;
  signalling: Signalling;
  /** A snapshot or a picture. */
  onPacket: (packet: Packet) => void;
  onRelayed: () => void;
}

/** A student's part of the tree under one key of the host's: the feeds in, and the children below. */
export class Branch {
  readonly blocks: Blocks;
  readonly children: Children;

  private readonly feeds: Record<Lane, Feed>;
  private readonly subscribed = new Set<FanOut>();
  private readonly timer = setInterval(() => this.check(), CHECK_EVERY_MS);
  private place: TreePlace = { parentId: null, childIds: [] };

  constructor(
    private plan: TreePlan,
    private readonly options: BranchOptions,
  ) {
    const { socket, signalling, onRelayed } = options;
    const shared = {
      signalling,
      onRelayed,
      verify: createVerifier(plan.publicKey),
      clock: new HostClock(),
      onPacket: this.receive.bind(this),
      onNewParent: this.askForNewParent.bind(this),
    };
    this.feeds = {
      live: new Feed({ ...shared, lane: 'live' }),
      bulk: new Feed({ ...shared, lane: 'bulk' }),
    };
    this.blocks = new Blocks({
      parent: () => this.feeds.bulk.edge,
      blameParent: () => this.feeds.bulk.leaveParent(true),
      askServer: (want) => {
        this.subscribe();
        socket.send('tree:want', want);
      },
    });
    this.children = new Children((ref, child) => {
      const cached = this.isOffered(ref) ? this.blocks.get(ref, child) : undefined;
      if (cached) child.send(cached.packet.bytes);
    });
  }

  get publicKey(): string {
    return this.plan.publicKey;
  }

  /** Whether every lane in use comes from a parent. */
  get isFedByParent(): boolean {
    return this.plan.lanes.every((lane) => !this.feeds[lane].needsServer);
  }

  follow(changes: { plan?: TreePlan; place?: TreePlace }): void {
    const { lanes } = (this.plan = changes.plan ?? this.plan);
    const { parentId, childIds } = (this.place = changes.place ?? this.place);
    for (const lane of LANES) this.feeds[lane].setParent(lanes.includes(lane) ? parentId : null);
    this.children.allow(childIds, lanes);
    this.blocks.keepOnly((ref) => this.isOffered(ref));
    this.subscribe();
  }

  /** A new socket is subscribed to nothing. */
  resubscribe(): void {
    this.subscribed.clear();
    this.subscribe();
  }

  receiveFromServer(bytes: Uint8Array): void {
    const packet = readPacket(bytes);
    if (packet?.kind === 'block') this.receive(packet, 'server');
    else if (packet) this.feeds[packet.lane].receiveFromServer(packet);
  }

  askForNewParent({ atFault }: Pick<NewParentRequest, 'atFault'>): void {
    const { parentId, childIds } = this.place;
    if (!parentId) return;
    this.follow({ place: { parentId: null, childIds } });
    this.options.socket.send('tree:new-parent', { parentId, atFault });
  }

  close(): void {
    clearInterval(this.timer);
    this.follow({ plan: { ...this.plan, lanes: [], handouts: [] } });
  }

  private receive(packet: Packet, source: 'parent' | 'server'): void {
    if (packet.kind === 'block') {
      const block = readBlock(packet);
      if (block && this.isOffered(block)) this.blocks.receive(block, source);
    } else {
      this.children.forward(packet.lane, packet.bytes);
      this.options.onPacket(packet);
    }
  }

  private isOffered({ handoutId, index }: BlockRef): boolean {
    return this.plan.handouts.some(
      ({ id, bytes }) => id === handoutId && index < blockCount(bytes),
    );
  }

  private check(): void {
    this.blocks.check();
    this.subscribe();
  }

  private subscribe(): void {
    for (const fanOut of FAN_OUTS) {
      const on = this.needs(fanOut);
      if (on === this.subscribed.has(fanOut)) continue;
      if (on) this.subscribed.add(fanOut);
      else this.subscribed.delete(fanOut);
      this.options.socket.send('tree:subscribe', { fanOut, on });
    }
  }

  private needs(fanOut: FanOut): boolean {
    const { lanes, handouts } = this.plan;
    if (fanOut !== 'blocks') return lanes.includes(fanOut) && this.feeds[fanOut].needsServer;
    if (handouts.length === 0 || !this.blocks.needsServer) return false;

    // What fits in the cache is worth catching as it goes by: accepting it later then costs nothing.
    const offered = handouts.reduce((sum, { bytes }) => sum + blockCount(bytes), 0);
    return offered <= CACHED_BLOCKS || this.blocks.isWanting || this.subscribed.has('blocks');
  }
}
