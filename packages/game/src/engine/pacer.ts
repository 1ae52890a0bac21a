import { SNAPSHOT_MS, STEP_MS } from '../timing';
import type { Engine } from './engine';

/** After a longer stall, the rest of the time is skipped rather than simulated. */
const MAX_CATCH_UP_MS = 100;
/** The most time to spend stepping at once. A scene too heavy for the machine runs slowly. */
const MAX_WORK_MS = 25;
/** Snapshots are brought forward at most this often, which bounds what they add to the rate. */
const HURRY_INTERVAL_MS = 100;
/** With more students than this steering at once, the host and the Wi-Fi are spared the extras. */
const MAX_STEERING = 16;

export interface Clock {
  nowMs(): number;
  /** Returns a function that cancels the call. */
  after(delayMs: number, call: () => void): () => void;
}

export const systemClock: Clock = {
  nowMs: () => performance.timeOrigin + performance.now(),
  after(delayMs, call) {
    const timer = setTimeout(call, delayMs);
    return () => clearTimeout(timer);
  },
};

/** With `seatIds`, the snapshot is an extra one, for those seats alone. */
export type SendSnapshot = (snapshot: Uint8Array, seatIds?: string[]) => void;

/**
 * Runs an engine in real time, and sends its snapshots. Half-way from one to the next it sends an
 * extra one to the students who are dragging or steering, which halves their wait.
 */
export class Pacer {
  private simulatedMs: number;
  private dueMs: number;
  private hurriedMs = -Infinity;
  private cancel: () => void;

  constructor(
    private readonly engine: Pick<Engine, 'step' | 'snapshot' | 'input' | 'takeSteering'>,
    private readonly send: SendSnapshot,
    private readonly clock: Clock = systemClock,
  ) {
    this.simulatedMs = this.dueMs = clock.nowMs();
    this.cancel = clock.after(0, () => this.tick());
  }

  /** Hands input to the engine. The start or end of a gesture is answered with a snapshot at once. */
  input(seatId: string, bytes: Uint8Array): void {
    const nowMs = this.clock.nowMs();
    if (!this.engine.input(seatId, bytes) || nowMs - this.hurriedMs < HURRY_INTERVAL_MS) return;
    this.cancel();
    this.dueMs = this.hurriedMs = nowMs;
    this.tick();
  }

  stop(): void {
    this.cancel();
  }

  private tick(): void {
    const startMs = this.clock.nowMs();
    // Keeping to the grid holds the rate when timers fire late. Slots that were missed are dropped.
    this.dueMs = Math.max(this.dueMs + SNAPSHOT_MS, startMs + STEP_MS);
    this.cancel = this.clock.after((this.dueMs - startMs) / 2, () => this.halfTick());

    this.engine.takeSteering();
    this.catchUp(startMs);
    this.send(this.engine.snapshot(this.simulatedMs));
  }

  private halfTick(): void {
    const startMs = this.clock.nowMs();
    const leftMs = this.dueMs - startMs;
    this.cancel = this.clock.after(leftMs, () => this.tick());

    const seatIds = this.engine.takeSteering();
    const isLate = leftMs < STEP_MS;
    if (seatIds.length === 0 || seatIds.length > MAX_STEERING || isLate) return;
    this.catchUp(startMs);
    this.send(this.engine.snapshot(this.simulatedMs, { extra: true }), seatIds);
  }

  private catchUp(startMs: number): void {
    this.simulatedMs = Math.max(this.simulatedMs, startMs - MAX_CATCH_UP_MS);
    // Always one step, so that every snapshot is newer than the last and shows the latest input.
    do {
      this.engine.step();
      this.simulatedMs += STEP_MS;
    } while (this.simulatedMs < startMs && this.clock.nowMs() - startMs < MAX_WORK_MS);
  }
}
