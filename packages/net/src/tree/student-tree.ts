import {
  isSocketPath,
  LANES,
  type Ability,
  type Handout,
  type TreePlan,
  type Welcome,
} from '@puckroom/protocol';
import { createNanoEvents, type Unsubscribe } from 'nanoevents';
import { createStore } from 'zustand/vanilla';
import { toBytes } from '../bytes';
import type { LinkState } from '../link/link';
import type { Signalling } from '../peer/signalling';
import type { SeatSocket } from '../room/seat-socket';
import type { Store } from '../store';
import { Branch } from './branch';
import { download, type BlockWriter } from './download';

/** A link this slow, for this many reports in a row, would hold up everyone below it. */
const SLOW_RTT_MS = 300;
const SLOW_REPORTS = 4;

export interface StudentTreeState {
  presenting: boolean;
  handouts: readonly Handout[];
  parentId: string | null;
}

export interface TreeEvents {
  snapshot: (snapshot: Uint8Array) => void;
  picture: (picture: Uint8Array) => void;
}

/** What a student gets from the broadcast tree. Nothing here has come from anyone but the host. */
export class StudentTree {
  private readonly store = createStore<StudentTreeState>(() => ({
    presenting: false,
    handouts: [],
    parentId: null,
  }));
  private readonly events = createNanoEvents<TreeEvents>();
  private branch: Branch | null = null;
  private reported: Ability | null = null;
  private slowReports = 0;
  private isLeaf = false;

  constructor(
    private readonly socket: SeatSocket,
    private readonly signalling: Signalling,
    private readonly link: Store<LinkState>,
    welcome: Welcome,
  ) {
    for (const lane of LANES) {
      signalling.onRequest(`tree-${lane}`, (request) => {
        if (this.branch) void this.branch.children.accept(lane, request);
        else request.reject({ code: 'not-a-child' });
      });
    }
    socket.io
      .on('room:welcome', ({ tree }) => {
        this.reported = null;
        this.branch?.resubscribe();
        this.follow(tree);
      })
      .on('tree:plan', (plan) => this.follow(plan))
      .on('tree:packet', (binary) => this.branch?.receiveFromServer(toBytes(binary)))
      .on('tree:place', (place) => {
        this.branch?.follow({ place });
        this.store.setState({ parentId: place.parentId });
      });
    socket.onClosed(() => this.follow(null));
    link.subscribe((state) => this.noteLink(state));
    this.follow(welcome.tree);
  }

  get state(): Store<StudentTreeState> {
    return this.store;
  }

  /** Whether the tree's traffic comes from a parent just now, and not from the server. */
  get isFedByParent(): boolean {
    return this.branch?.isFedByParent ?? false;
  }

  on<Event extends keyof TreeEvents>(event: Event, listener: TreeEvents[Event]): Unsubscribe {
    return this.events.on(event, listener);
  }

  /** A presentation can be joined, or resumed after a gap, only at a key frame. */
  askForKeyFrame(): void {
    this.socket.send('tree:key-frame', null);
  }

  askForNewParent(): void {
    this.branch?.askForNewParent({ atFault: false });
  }

  /** Outlasts drops and changes of parent. Rejects if it is cancelled or the host withdraws it. */
  async download(handout: Handout, write: BlockWriter, signal?: AbortSignal): Promise<void> {
    const { branch } = this;
    const withdrawn = new Error('Your teacher is no longer sharing this file.');
    const isOffered = () => this.store.getState().handouts.some(({ id }) => id === handout.id);
    const isPresenting = () => this.store.getState().presenting;
    if (!branch || !isOffered()) throw withdrawn;
    signal?.throwIfAborted();

    const controller = new AbortController();
    signal?.addEventListener('abort', () => controller.abort(signal.reason));
    const stopWatching = this.store.subscribe(() => {
      if (!isOffered()) controller.abort(withdrawn);
    });
    try {
      await download(branch.blocks, handout, write, controller.signal, isPresenting);
    } finally {
      stopWatching();
    }
  }

  private follow(plan: TreePlan | null): void {
    const active = plan?.lanes.length ? plan : null;
    if (this.branch && this.branch.publicKey !== active?.publicKey) {
      this.branch.close();
      this.branch = this.reported = null;
      this.store.setState({ parentId: null });
    }
    if (active) {
      this.branch ??= this.growBranch(active);
      this.branch.follow({ plan: active });
      this.report();
    }
    this.store.setState({ presenting: !!active?.presenting, handouts: active?.handouts ?? [] });
  }

  private growBranch(plan: TreePlan): Branch {
    return new Branch(plan, {
      socket: this.socket,
      signalling: this.signalling,
      onPacket: ({ kind, payload }) => {
        if (kind === 'snapshot' || kind === 'picture') this.events.emit(kind, payload);
      },
      onRelayed: () => {
        this.isLeaf = true;
        this.report();
      },
    });
  }

  /** Becoming a leaf lasts as long as the page, so that an unsteady link does not churn the tree. */
  private noteLink({ path, rttMs }: LinkState): void {
    this.slowReports = (rttMs ?? 0) > SLOW_RTT_MS ? this.slowReports + 1 : 0;
    const isRelayed = path !== 'direct' && !isSocketPath(path);
    if (isRelayed || this.slowReports >= SLOW_REPORTS) this.isLeaf = true;
    this.report();
  }

  private report(): void {
    const hasPeers = this.signalling.available && !this.link.getState().socketOnly;
    const ability = !hasPeers ? 'none' : this.isLeaf ? 'leaf' : 'forwarder';
    if (!this.branch || ability === this.reported) return;
    this.reported = ability;
    this.socket.send('tree:ability', ability);
  }
}
