import type { Rate } from '@puckroom/protocol';

/** Counts messages against a rate, with no timer. */
export class RateWindow {
  private endMs = 0;
  private count = 0;

  constructor(private readonly rate: Rate) {}

  admits(nowMs = performance.now()): boolean {
    if (nowMs >= this.endMs) {
      this.endMs = nowMs + this.rate.seconds * 1000;
      this.count = 0;
    }
    return ++this.count <= this.rate.count;
  }
}
