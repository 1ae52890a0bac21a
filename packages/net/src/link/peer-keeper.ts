import { PATHS, type Frame, type PeerPath } from '@puckroom/protocol';
import type { Peer } from '../peer/peer';
import type { RetryPolicy } from './retry-policy';
import { WatchedPeer } from './watched-peer';

/** How long ICE gets to find a trial peer's best pair before the peer is judged. */
const TRIAL_MS = 2_500;
/** A peer that has worked this long was a success, and its loss starts the backoff afresh. */
const STABLE_MS = 30_000;

export interface PeerKeeperOptions {
  connect: () => Promise<Peer>;
  retry: RetryPolicy;
  /** `working`, or its path, changed. */
  onChange: () => void;
  onFrame: (frame: Frame) => void;
}

/**
 * Keeps the best peer to the host that the network allows. It builds a new one when there is none.
 * When the one in use is on a worse path than an earlier one had, it tries another beside it.
 */
export class PeerKeeper {
  private current: WatchedPeer | null = null;
  private trial: WatchedPeer | null = null;
  private currentSinceMs = 0;
  private bestPath: PeerPath | null = null;
  private failures = 0;
  private enabled = false;
  private connecting = false;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly options: PeerKeeperOptions) {}

  /** The peer to use now, if any. */
  get working(): WatchedPeer | null {
    return this.current?.workingPath ? this.current : null;
  }

  /** Starts, or starts again without delay because something changed that may help. */
  start(): void {
    this.enabled = true;
    this.failures = 0;
    this.cancelRetry();
    this.plan();
  }

  stop(): void {
    this.enabled = false;
    this.cancelRetry();
    this.trial?.close();
    this.current?.close();
  }

  private get wantsPeer(): boolean {
    if (!this.enabled) return false;
    const path = this.current?.workingPath;
    return !path || isBetter(this.bestPath, path);
  }

  private plan(): void {
    if (!this.wantsPeer) this.cancelRetry();
    else if (!this.trial && !this.connecting && this.retryTimer === undefined) {
      // A quiet peer usually means that the host's page stalled, so it gets a moment to recover.
      const delayMs = this.options.retry(Math.max(this.failures, this.current ? 1 : 0));
      if (delayMs !== null) this.retryTimer = setTimeout(() => void this.attempt(), delayMs);
    }
  }

  private cancelRetry(): void {
    clearTimeout(this.retryTimer);
    this.retryTimer = undefined;
  }

  private async attempt(): Promise<void> {
    this.retryTimer = undefined;
    this.failures += 1;
    this.connecting = true;
    const peer = await this.options.connect().catch(() => null);
    this.connecting = false;

    if (peer && !peer.isClosed && this.wantsPeer) this.trial = this.watch(peer);
    else peer?.close();
    this.plan();
  }

  private watch(peer: Peer): WatchedPeer {
    let trialTimer: ReturnType<typeof setTimeout> | undefined;
    peer.on('open', () => {
      trialTimer = setTimeout(() => {
        if (this.trial === watched && this.working) watched.close();
      }, TRIAL_MS);
    });

    const watched: WatchedPeer = new WatchedPeer(peer, {
      onFrame: this.options.onFrame,
      onChange: () => this.review(),
      onClose: () => {
        clearTimeout(trialTimer);
        if (this.trial === watched) this.trial = null;
        if (this.current === watched) this.current = null;
        this.review();
      },
    });
    return watched;
  }

  private review(): void {
    const { current, trial } = this;
    if (trial && isBetter(trial.workingPath, current?.workingPath ?? null)) {
      this.current = trial;
      this.trial = null;
      this.currentSinceMs = performance.now();
      current?.close();
    }

    const path = this.current?.workingPath ?? null;
    if (isBetter(path, this.bestPath)) this.bestPath = path;
    if (!path && this.currentSinceMs > 0 && performance.now() - this.currentSinceMs > STABLE_MS) {
      this.failures = 0;
    }
    if (!this.current) this.currentSinceMs = 0;
    if (!this.wantsPeer) this.trial?.close();

    this.options.onChange();
    this.plan();
  }
}

function isBetter(path: PeerPath | null, than: PeerPath | null): boolean {
  return path !== null && (than === null || PATHS.indexOf(path) < PATHS.indexOf(than));
}
