import { encodeFrame, nextSequence } from '@puckroom/protocol';

const MAX_OUTSTANDING = 32;
/** The weight of the newest sample. */
const SMOOTHING = 0.25;

/** Pings on one channel, and what their pongs say about it. */
export class RoundTrips {
  /** Smoothed, and null until the first pong. */
  rttMs: number | null = null;
  /** Pings sent since the last pong. A count, not a time: a stall of this page is not silence. */
  unanswered = 0;
  private sequence = 0;
  private readonly sentAtMs = new Map<number, number>();

  nextPing(nowMs = performance.now()): Uint8Array {
    this.sequence = nextSequence(this.sequence);
    this.unanswered += 1;
    this.sentAtMs.set(this.sequence, nowMs);
    this.sentAtMs.delete((this.sequence - MAX_OUTSTANDING) & 0xffff);
    return encodeFrame('ping', this.sequence);
  }

  /** Returns whether the pong answered a ping of ours. */
  pong(sequence: number, nowMs = performance.now()): boolean {
    const sentAtMs = this.sentAtMs.get(sequence);
    if (sentAtMs === undefined) return false;
    this.sentAtMs.delete(sequence);
    this.unanswered = 0;

    const sampleMs = nowMs - sentAtMs;
    this.rttMs = this.rttMs === null ? sampleMs : this.rttMs + SMOOTHING * (sampleMs - this.rttMs);
    return true;
  }
}
