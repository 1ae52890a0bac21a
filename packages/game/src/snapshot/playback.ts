import { clamp } from '../geometry';
import { SNAPSHOT_MS } from '../timing';
import { blend } from './blend';
import type { TimedPicture } from './picture';

/** About three seconds of arrivals decide the delay. */
const ARRIVALS_KEPT = 90;
/** The delay covers this share of them. Extrapolation hides most of the rest. */
const COVERED = 0.97;
const MAX_BUFFER_MS = 250;
const MAX_EXTRAPOLATION_MS = 2 * SNAPSHOT_MS;
/** The picture runs at most this much fast or slow while the delay adapts, which goes unseen. */
const MAX_SLEW = 0.08;
/** Further than this from where it should be, the picture jumps there. */
const JUMP_MS = 300;
const PICTURES_KEPT = 32;

/**
 * Plays pictures back smoothly, as little behind the host as the link allows. All times given to it
 * are on the local clock, which needs no relation to the host's.
 */
export class Playback {
  private readonly pictures: TimedPicture[] = [];
  /** For each arrival, the local time less the host's time of the newest picture until then. */
  private readonly lags: number[] = [];
  private wantedLagMs = 0;
  private shown: { nowMs: number; lagMs: number } | null = null;

  /** Pictures must come in order, as a decoder returns them. */
  add(picture: TimedPicture, nowMs: number): void {
    const newestMs = this.pictures.at(-1)?.timeMs ?? -Infinity;
    // A longer gap is an outage, which no delay would have hidden.
    const gapMs = picture.timeMs - newestMs;
    const lagMs = nowMs - picture.timeMs + (gapMs > MAX_BUFFER_MS ? SNAPSHOT_MS : gapMs);
    if (this.lags.push(lagMs) > ARRIVALS_KEPT) this.lags.shift();
    if (this.pictures.push(picture) > PICTURES_KEPT) this.pictures.shift();

    const sorted = this.lags.toSorted((a, b) => a - b);
    const covered = sorted[Math.floor((sorted.length - 1) * COVERED)] ?? lagMs;
    this.wantedLagMs = Math.min(covered, (sorted[0] ?? lagMs) + MAX_BUFFER_MS);
  }

  pictureAt(nowMs: number): TimedPicture | null {
    const newest = this.pictures.at(-1);
    if (!newest) return null;
    const timeMs = nowMs - this.lagAt(nowMs);
    // Once the link has stalled, show what is known rather than a guess.
    if (timeMs > newest.timeMs + JUMP_MS) return newest;

    const index = this.pictures.findIndex((picture) => picture.timeMs >= timeMs);
    const from = this.pictures[(index < 0 ? this.pictures.length - 1 : index) - 1];
    const to = this.pictures[index] ?? newest;
    return from ? blend(from, to, Math.min(timeMs, to.timeMs + MAX_EXTRAPOLATION_MS)) : to;
  }

  private lagAt(nowMs: number): number {
    let lagMs = this.wantedLagMs;
    if (this.shown && Math.abs(lagMs - this.shown.lagMs) < JUMP_MS) {
      const slewMs = (nowMs - this.shown.nowMs) * MAX_SLEW;
      lagMs = clamp(lagMs, this.shown.lagMs - slewMs, this.shown.lagMs + slewMs);
    }
    this.shown = { nowMs, lagMs };
    return lagMs;
  }
}
