import {
  handoutSchema,
  LANES,
  PuckroomError,
  refusalToShare,
  TREE_LIMITS,
  type RoomView,
  type Handout,
  type Lane,
  type TreeLayout,
  type Welcome,
} from '@puckroom/protocol';
import { createNanoEvents, type Unsubscribe } from 'nanoevents';
import { v4 as uuid } from 'uuid';
import { createStore } from 'zustand/vanilla';
import type { Signalling } from '../peer/signalling';
import { Publication } from '../room/publication';
import type { RoomState } from '../room/room-state';
import type { SeatSocket } from '../room/seat-socket';
import type { Store } from '../store';
import { BlockUploads } from './block-uploads';
import { Children } from './children';
import { HandoutShelf } from './handout-shelf';
import { createSigner, type Signer } from './keys';
import { LaneSender } from './lane-sender';
import type { BlockRef } from './packet';

/** Snapshots move to the tree above the first number of students, and back below the second. */
const LARGE_ROOM = { above: 40, below: 36 };
const PLAN_GAP_MS = 250;
const TICK_MS = 50;

/** Calls `tick` at an interval until the returned function is called. */
export type Ticker = (intervalMs: number, tick: () => void) => () => void;

export interface HostTreeState {
  lanes: readonly Lane[];
  presenting: boolean;
  handouts: Handout[];
  layout: TreeLayout;
}

export interface HostTreeEvents {
  'key-frame-wanted': () => void;
  /** The file changed or went on disk, and has been withdrawn. */
  unreadable: (handout: Handout) => void;
}

export interface HostTreeOptions {
  socket: SeatSocket;
  signalling: Signalling;
  room: Store<RoomState>;
  ticker: Ticker;
  onRefused: (error: unknown) => void;
}

/** The root of the broadcast tree. It builds the tree only while there is something to carry. */
export class HostTree {
  private readonly store = createStore<HostTreeState>(() => ({
    lanes: [],
    presenting: false,
    handouts: [],
    layout: {},
  }));
  private readonly events = createNanoEvents<HostTreeEvents>();
  private readonly signer: Promise<Signer> = createSigner();
  private readonly plans: Publication<'tree:plan'>;
  private readonly senders: Record<Lane, LaneSender>;
  private readonly uploads: BlockUploads;
  private readonly children = new Children((ref, child) => {
    void this.packetOf(ref).then((packet) => packet && child.send(packet));
  });
  private readonly shelf = new HandoutShelf((handout) => {
    this.withdraw(handout.id);
    this.events.emit('unreadable', handout);
  });
  private childIds: string[] = [];
  private isLarge = false;
  private stopTicking: (() => void) | null = null;

  constructor(
    private readonly options: HostTreeOptions,
    welcome: Welcome,
  ) {
    const { socket, signalling, room, onRefused } = options;
    const outlets = {
      socket,
      children: this.children,
      signer: this.signer,
      epochMs: performance.now(),
    };
    this.senders = { live: new LaneSender('live', outlets), bulk: new LaneSender('bulk', outlets) };
    this.plans = new Publication(socket, 'tree:plan', PLAN_GAP_MS, onRefused);
    this.uploads = new BlockUploads(socket, (ref) => this.packetOf(ref));

    for (const lane of LANES) {
      signalling.onRequest(`tree-${lane}`, (request) => void this.children.accept(lane, request));
    }
    socket.io
      .on('tree:layout', (layout) => this.follow(layout))
      .on('tree:key-frame', () => this.events.emit('key-frame-wanted'))
      .on('tree:want', ({ handoutId, indexes }) => {
        const refs = indexes.map((index) => ({ handoutId, index }));
        for (const ref of refs) if (this.shelf.has(ref)) this.uploads.add(ref);
      });
    socket.onClosed(() => this.stopTicking?.());

    room.subscribe((now, before) => {
      if (now.members !== before.members) this.noteSize();
      if (now.room !== before.room) this.withdrawForbidden(now.room);
    });
    this.noteSize();
    // An earlier host page's presentation and handouts went with it.
    if (welcome.tree) this.update({});
  }

  get state(): Store<HostTreeState> {
    return this.store;
  }

  get carriesSnapshots(): boolean {
    return this.isLarge;
  }

  on<Event extends keyof HostTreeEvents>(
    event: Event,
    listener: HostTreeEvents[Event],
  ): Unsubscribe {
    return this.events.on(event, listener);
  }

  sendSnapshot(snapshot: Uint8Array): void {
    this.senders.live.send('snapshot', snapshot);
  }

  setPresenting(presenting: boolean): void {
    this.update({ presenting });
  }

  /** Returns false if it was not sent, after which the next picture should be a key frame. */
  sendPicture(picture: Uint8Array): boolean {
    return this.senders.bulk.send('picture', picture);
  }

  /** Offers a file to the whole class. It is read from `contents` as students ask for it. */
  handOut(name: string, contents: Blob): Handout {
    if (this.shelf.handouts.length >= TREE_LIMITS.handouts) {
      const advice = `You can share ${TREE_LIMITS.handouts} files at once. Withdraw one first.`;
      throw new PuckroomError('too-large', advice);
    }
    const handout = handoutSchema.parse({ id: uuid(), name, bytes: contents.size });
    const refusal = refusalToShare(handout, this.options.room.getState().room);
    if (refusal) throw refusal;
    this.shelf.add(handout, contents);
    this.update({});
    return handout;
  }

  withdraw(handoutId: string): void {
    this.shelf.remove(handoutId);
    this.update({});
  }

  private async packetOf(ref: BlockRef): Promise<Uint8Array | null> {
    return this.shelf.packetOf(ref, await this.signer);
  }

  private withdrawForbidden(room: RoomView): void {
    for (const handout of this.shelf.handouts) {
      if (refusalToShare(handout, room)) this.withdraw(handout.id);
    }
  }

  private noteSize(): void {
    const { members } = this.options.room.getState();
    const here = [...members.values()].filter(
      ({ role, connected }) => role === 'student' && connected,
    );
    const isLarge = this.isLarge ? here.length >= LARGE_ROOM.below : here.length > LARGE_ROOM.above;
    if (isLarge !== this.isLarge) {
      this.isLarge = isLarge;
      this.update({});
    }
    // A removed student loses their edges without waiting for the server's new layout.
    this.childIds = this.childIds.filter((id) => members.has(id));
    this.children.allow(this.childIds, this.store.getState().lanes);
  }

  private follow(layout: TreeLayout): void {
    const hostId = this.options.room.getState().you.id;
    this.childIds = Object.keys(layout).filter((id) => layout[id] === hostId);
    this.children.allow(this.childIds, this.store.getState().lanes);
    this.store.setState({ layout });
  }

  private update({ presenting = this.store.getState().presenting }): void {
    const { handouts } = this.shelf;
    const needed = { live: this.isLarge, bulk: presenting || handouts.length > 0 };
    const lanes = LANES.filter((lane) => needed[lane]);
    this.store.setState({ lanes, presenting, handouts });
    this.children.allow(this.childIds, lanes);
    void this.signer.then(({ publicKey }) =>
      this.plans.set({ publicKey, lanes, presenting, handouts }),
    );

    const isClosed = this.options.room.getState().connection.phase === 'closed';
    this.stopTicking?.();
    this.stopTicking =
      lanes.length === 0 || isClosed
        ? null
        : this.options.ticker(TICK_MS, () => {
            for (const lane of lanes) this.senders[lane].beat();
            void this.uploads.pump();
          });
  }
}
