import { FILE_LIMITS } from '@puckroom/protocol';
import type { RouteKind } from './route';

/** In blocks, and how long a queue the transfer may put in the game's way. */
const BOUNDS = {
  relay: { min: 1, max: 32, queueMs: 10 },
  peer: { min: 4, max: 192, queueMs: 10 },
};
/** So that one run is being read and another checked while the rest are on the wire. */
const RUNS_IN_WINDOW = 4;

/**
 * How many blocks to have on their way. It grows until answers take longer than the quickest did,
 * which means that they are waiting in a queue, where the game's frames would wait behind them.
 */
export class PullWindow {
  blocks: number;
  private quickestMs = Infinity;

  constructor(private readonly kind: RouteKind) {
    this.blocks = BOUNDS[kind].min;
  }

  get runBlocks(): number {
    return Math.min(Math.ceil(this.blocks / RUNS_IN_WINDOW), FILE_LIMITS.runBlocks[this.kind]);
  }

  noteAnswer(blocks: number, tookMs: number): void {
    const { min, max, queueMs } = BOUNDS[this.kind];
    this.quickestMs = Math.min(this.quickestMs, tookMs);
    const isQueueing = tookMs - this.quickestMs > Math.max(queueMs, this.quickestMs);
    this.blocks = Math.max(min, Math.min(max, this.blocks + (isQueueing ? -blocks : blocks) / 4));
  }
}
