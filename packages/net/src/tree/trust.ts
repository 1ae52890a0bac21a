/** The host sends something on each lane at least this often. */
export const HEARTBEAT_MS = 170;

const QUIET_MS = 3 * HEARTBEAT_MS;
const PROBATION_MS = 1_000;
/** The server has shown for this long that the host is sending, and the parent has not kept up. */
const BLAME_AFTER_MS = 2_500;
const MAX_LAPSES = 4;

/**
 * Whether a parent can be relied on for one lane. Doubt costs nothing and blames no one: it only
 * turns the server's fan-out on. A fault higher up silences a whole branch at once, so a parent is
 * blamed only if it stays behind when it, too, could have been fed by the server.
 */
export class Trust {
  private heardAtMs = -Infinity;
  private soundSinceMs = Infinity;
  private lastSequence: number | null = null;
  private missing = 0;
  private lapses = 0;
  private outdoneForMs = 0;
  private serverHeardAtMs = -Infinity;

  /** `lossTolerance` is how many packets may go missing in a burst: none on a reliable lane. */
  constructor(private readonly lossTolerance: number) {}

  isTrusted(nowMs: number): boolean {
    return nowMs - this.heardAtMs < QUIET_MS && nowMs - this.soundSinceMs >= PROBATION_MS;
  }

  /** `withholds`: the parent is at fault. `unsteady`: it, or something above it, keeps losing data. */
  get verdict(): 'withholds' | 'unsteady' | null {
    if (this.outdoneForMs >= BLAME_AFTER_MS) return 'withholds';
    return this.lapses >= MAX_LAPSES ? 'unsteady' : null;
  }

  /** False for a packet that the parent has sent before, which is not worth verifying. */
  isNew(sequence: number): boolean {
    return this.lastSequence === null || sequence > this.lastSequence;
  }

  /** A genuine and timely packet came from the parent. */
  fromParent(sequence: number, nowMs: number): void {
    if (!this.isNew(sequence)) return;
    const skipped = sequence - (this.lastSequence ?? sequence - 1) - 1;
    const wasQuiet = nowMs - this.heardAtMs >= QUIET_MS;
    // Each packet that arrives pays off half of a missing one, so up to a third may be lost.
    this.missing = Math.max(0, this.missing + skipped - 0.5);

    if (wasQuiet || this.missing > this.lossTolerance) {
      if (skipped > 0 && nowMs - this.soundSinceMs >= PROBATION_MS) this.lapses += 1;
      this.missing = 0;
      this.soundSinceMs = nowMs;
    }
    this.lastSequence = sequence;
    this.heardAtMs = nowMs;
    if (this.isTrusted(nowMs)) this.outdoneForMs = 0;
  }

  /** A packet came from the server. */
  fromServer(nowMs: number): void {
    const sinceLastMs = nowMs - this.serverHeardAtMs;
    this.serverHeardAtMs = nowMs;
    if (sinceLastMs < QUIET_MS && !this.isTrusted(nowMs)) this.outdoneForMs += sinceLastMs;
  }
}
