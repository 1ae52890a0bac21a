import { decodeFrame, type Frame, type PeerPath } from '@puckroom/protocol';
import type { Tracks } from '../peer/outgoing-tracks';
import type { Peer } from '../peer/peer';
import { sendUnlessBehind } from './lossy-peer';
import { RoundTrips } from './round-trips';

/** Three lost in a row take 480 to 640 ms to notice, which leaves time to switch within 1 s. */
const PING_INTERVAL_MS = 160;
const QUIET_AFTER_PINGS = 3;
const DEAD_AFTER_PINGS = 20;
/** While snapshots arrive and the student sends nothing, one ping in this many is enough. */
const WATCHING_PING_EVERY = 6;
/** A peer that went quiet proves itself again, so that a poor one does not flap. */
const PONGS_TO_RECOVER = 3;
/** ICE may move to a better pair after the channel has opened. */
const PATH_CHECK_EVERY_PINGS = 12;

export interface PeerWatcher {
  /** `workingPath` or `tracks` changed. */
  onChange(): void;
  onFrame(frame: Frame): void;
  onClose(): void;
}

/** A student's peer to the host, with a heartbeat: ICE takes many seconds to notice silence. */
export class WatchedPeer {
  /** What the host has added to this peer. */
  tracks: Tracks = {};
  private readonly roundTrips = new RoundTrips();
  private path: PeerPath | null = null;
  private pongsOwed = 1;
  private beats = 0;
  private sinceBeat = { anyFrame: false, snapshot: false, sent: false };
  /** Beats in a row in which nothing at all arrived. */
  private silentBeats = 0;

  constructor(
    private readonly peer: Peer,
    private readonly watcher: PeerWatcher,
  ) {
    let timer: ReturnType<typeof setInterval> | undefined;
    peer.on('open', () => {
      timer = setInterval(() => this.beat(), PING_INTERVAL_MS);
      this.beat();
    });
    peer.on('message', (bytes) => this.receive(bytes));
    peer.on('track', (track) => {
      this.tracks = { ...this.tracks, [track.kind]: track };
      watcher.onChange();
    });
    peer.on('close', () => {
      clearInterval(timer);
      watcher.onClose();
    });
  }

  /** The peer's path while the host answers on it, and otherwise null. */
  get workingPath(): PeerPath | null {
    return this.pongsOwed === 0 && !this.peer.isClosed ? this.path : null;
  }

  get rttMs(): number | null {
    return this.roundTrips.rttMs;
  }

  send(frame: Uint8Array): void {
    this.sinceBeat.sent = true;
    sendUnlessBehind(this.peer, frame);
  }

  close(): void {
    this.peer.close();
  }

  private beat(): void {
    const { anyFrame, snapshot, sent } = this.sinceBeat;
    this.sinceBeat = { anyFrame: false, snapshot: false, sent: false };
    this.silentBeats = anyFrame ? 0 : this.silentBeats + 1;
    const beat = this.beats++;
    if (!this.path || beat % PATH_CHECK_EVERY_PINGS === 0) void this.checkPath();

    const isSound = this.pongsOwed === 0 && this.roundTrips.unanswered === 0;
    const isWatching = isSound && snapshot && !sent;
    if (!isWatching || beat % WATCHING_PING_EVERY === 0) this.ping();
  }

  private ping(): void {
    const { unanswered } = this.roundTrips;
    if (unanswered >= DEAD_AFTER_PINGS) {
      this.close();
      return;
    }
    // On a slow link the last ping is still on its way, and is no sign of loss.
    const inFlight = Number((this.rttMs ?? 0) > PING_INTERVAL_MS);
    const lost = Math.max(unanswered, this.silentBeats) - inFlight;
    if (lost >= QUIET_AFTER_PINGS) this.change(() => (this.pongsOwed = PONGS_TO_RECOVER));
    this.peer.send(this.roundTrips.nextPing());
  }

  private receive(bytes: Uint8Array): void {
    const frame = decodeFrame(bytes);
    if (!frame) return;
    this.sinceBeat.anyFrame = true;
    this.sinceBeat.snapshot ||= frame.kind === 'snapshot';
    if (frame.kind !== 'pong') this.watcher.onFrame(frame);
    else if (this.roundTrips.pong(frame.sequence) && this.pongsOwed > 0) {
      this.change(() => (this.pongsOwed -= 1));
    }
  }

  private async checkPath(): Promise<void> {
    const path = await this.peer.path();
    if (path) this.change(() => (this.path = path));
  }

  private change(apply: () => void): void {
    const before = this.workingPath;
    apply();
    if (this.workingPath !== before) this.watcher.onChange();
  }
}
