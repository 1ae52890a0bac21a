import type { Rate } from '@puckroom/protocol';

/** A limit cheap enough for every frame. It passes all that keeps to the rate, however bunched. */
export class TokenBucket {
  private tokens: number;
  private filledAtMs = performance.now();

  constructor(private readonly rate: Rate) {
    this.tokens = rate.count;
  }

  take(): boolean {
    const { count, seconds } = this.rate;
    const nowMs = performance.now();
    const earned = ((nowMs - this.filledAtMs) / 1000) * (count / seconds);
    this.tokens = Math.min(count, this.tokens + earned);
    this.filledAtMs = nowMs;
    if (this.tokens < 1) return false;
    this.tokens -= 1;
    return true;
  }
}
