import { isNewerSequence } from '@puckroom/protocol';

/** After this long, an older number means that the sender's page started again. */
const FORGET_AFTER_MS = 500;

/** Lets frames through in order, and drops those that are late or that came by both paths. */
export class SequenceGate {
  private last = 0;
  private lastAtMs = -Infinity;

  admits(sequence: number, nowMs = performance.now()): boolean {
    const recent = nowMs - this.lastAtMs < FORGET_AFTER_MS;
    if (recent && !isNewerSequence(sequence, this.last)) return false;
    this.last = sequence;
    this.lastAtMs = nowMs;
    return true;
  }
}
