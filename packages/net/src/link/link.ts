import {
  decodeFrame,
  encodeFrame,
  nextSequence,
  type Frame,
  type LinkReport,
} from '@puckroom/protocol';
import { createNanoEvents, type Unsubscribe } from 'nanoevents';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { toBytes } from '../bytes';
import type { Tracks } from '../peer/outgoing-tracks';
import type { Signalling } from '../peer/signalling';
import { hostOf, type RoomState } from '../room/room-state';
import type { SeatSocket } from '../room/seat-socket';
import type { Store } from '../store';
import { LOSSY_CHANNEL } from './lossy-peer';
import { LossyRelay } from './lossy-relay';
import { PeerKeeper } from './peer-keeper';
import { ReportGate } from './report-gate';
import { backOff, type RetryPolicy } from './retry-policy';
import { RoundTrips } from './round-trips';
import { SequenceGate } from './sequence-gate';

const MEASURE_INTERVAL_MS = 2_000;
/** Keeps a fast mouse within a student's frame rate. */
const MIN_INPUT_GAP_MS = 10;
const MAX_REPORTED_RTT_MS = 60_000;

export interface LinkState extends LinkReport {
  /** The student chose to stay on the socket. */
  socketOnly: boolean;
}

export interface VideoState {
  wanted: boolean;
  /** Null until the host has answered. */
  granted: boolean | null;
  tracks: Tracks;
}

const NO_TRACKS: Tracks = {};

/**
 * A student's link to the host. It carries traffic over the socket from the first moment, moves to
 * a peer while one works, and moves back as soon as that goes quiet.
 */
export class Link {
  private readonly store: StoreApi<LinkState>;
  private readonly videoStore = createStore<VideoState>(() => ({
    wanted: false,
    granted: null,
    tracks: NO_TRACKS,
  }));
  private readonly events = createNanoEvents<{ snapshot: (snapshot: Uint8Array) => void }>();
  private readonly relay: LossyRelay;
  private readonly relayTrips = new RoundTrips();
  private readonly reports = new ReportGate();
  private readonly peers: PeerKeeper;
  private readonly snapshots = new SequenceGate();
  private inputSequence = 0;
  private inputSentAtMs = -Infinity;
  private inputTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly socket: SeatSocket,
    private readonly signalling: Signalling,
    private readonly room: Store<RoomState>,
    retry: RetryPolicy = backOff,
  ) {
    this.store = createStore<LinkState>(() => ({
      path: socket.path,
      rttMs: null,
      socketOnly: false,
    }));
    this.relay = new LossyRelay(socket, 'relay:to-host');
    this.peers = new PeerKeeper({
      connect: () => this.connectToHost(),
      retry,
      onChange: () => {
        this.videoStore.setState({ tracks: this.peers.working?.tracks ?? NO_TRACKS });
        this.notePath();
      },
      onFrame: (frame) => this.receive(frame),
    });

    socket.io
      .on('relay:from-host', (binary) => this.receiveRelayed(toBytes(binary)))
      .on('video:answer', ({ granted }) => this.videoStore.setState({ granted }))
      .on('room:welcome', () => this.begin())
      .on('member:update', ({ role, connected }) => {
        if (role === 'host' && connected) this.begin();
      });
    const watchUpgrade = () => socket.io.io.engine.once('upgrade', () => this.notePath());
    watchUpgrade();
    socket.io.io.on('open', watchUpgrade);

    const timer = setInterval(() => this.measure({ isRoutine: true }), MEASURE_INTERVAL_MS);
    socket.onClosed(() => {
      clearInterval(timer);
      clearTimeout(this.inputTimer);
      this.peers.stop();
    });
    this.begin();
  }

  get state(): Store<LinkState> {
    return this.store;
  }

  get video(): Store<VideoState> {
    return this.videoStore;
  }

  onSnapshot(listener: (snapshot: Uint8Array) => void): Unsubscribe {
    return this.events.on('snapshot', listener);
  }

  /** Input is the current state, so it may be lost or skipped: repeat it while it matters. */
  sendInput(input: Uint8Array): void {
    clearTimeout(this.inputTimer);
    const waitMs = this.inputSentAtMs + MIN_INPUT_GAP_MS - performance.now();
    if (waitMs > 0) {
      this.inputTimer = setTimeout(() => this.sendInput(input), Math.ceil(waitMs));
    } else if (this.isAdmitted) {
      this.inputSentAtMs = performance.now();
      this.inputSequence = nextSequence(this.inputSequence);
      (this.peers.working ?? this.relay).send(encodeFrame('input', this.inputSequence, input));
    }
  }

  setSocketOnly(socketOnly: boolean): void {
    this.store.setState({ socketOnly });
    if (socketOnly) this.peers.stop();
    else this.begin();
  }

  wantVideo(wanted: boolean): void {
    this.videoStore.setState({ wanted, granted: null });
    this.measure();
  }

  private get isAdmitted(): boolean {
    return !this.room.getState().you.waiting;
  }

  /** A new socket, on either side, knows nothing of this link and may allow a better one. */
  private begin(): void {
    this.measure();
    const { socketOnly } = this.store.getState();
    if (this.signalling.available && !socketOnly && this.isAdmitted) this.peers.start();
  }

  private async connectToHost() {
    const host = hostOf(this.room.getState());
    if (!host?.connected || !this.socket.io.connected) throw new Error('The host is not here.');
    return this.signalling.connect(host.id, 'link', LOSSY_CHANNEL);
  }

  private receiveRelayed(bytes: Uint8Array): void {
    const frame = decodeFrame(bytes);
    if (frame?.kind === 'pong') this.relayTrips.pong(frame.sequence);
    else if (frame) this.receive(frame);
  }

  private receive({ kind, sequence, payload }: Frame): void {
    if (kind === 'snapshot' && this.snapshots.admits(sequence)) {
      this.events.emit('snapshot', payload);
    }
  }

  private notePath(): void {
    if (this.current.path !== this.store.getState().path) this.measure();
  }

  /** The report also tells the server and the host whether to relay snapshots to this seat. */
  private measure({ isRoutine = false } = {}): void {
    const { current } = this;
    this.store.setState(current);
    if (!this.isAdmitted) return;
    const report = { ...current, wantsVideo: this.videoStore.getState().wanted };
    if (!isRoutine || this.reports.isDue(report)) {
      this.reports.noteSent(report);
      this.socket.send('link:report', report);
    }
    if (!this.peers.working) this.socket.send('relay:to-host', this.relayTrips.nextPing());
  }

  private get current(): LinkReport {
    const peer = this.peers.working;
    const { rttMs } = peer ?? this.relayTrips;
    return {
      path: peer?.workingPath ?? this.socket.path,
      rttMs: rttMs === null ? null : Math.min(Math.round(rttMs), MAX_REPORTED_RTT_MS),
    };
  }
}
