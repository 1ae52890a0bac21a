/** More than two devices' clocks drift apart. */
const DRIFT_PER_MS = 0.0002;

/**
 * The host's clock as a student knows it. A signature shows who made a packet, and this shows when:
 * without it, a parent could play a late joiner a recording.
 */
export class HostClock {
  private reading: { hostMs: number; localMs: number } | null = null;

  /** Endless before the first reading, which therefore comes from the server and no classmate. */
  lagMs(sentAtMs: number, nowMs: number): number {
    if (!this.reading) return Infinity;
    const { hostMs, localMs } = this.reading;
    return hostMs + (nowMs - localMs) * (1 - DRIFT_PER_MS) - sentAtMs;
  }

  note(sentAtMs: number, nowMs: number): void {
    if (!this.reading || this.lagMs(sentAtMs, nowMs) < 0) {
      this.reading = { hostMs: sentAtMs, localMs: nowMs };
    }
  }
}
