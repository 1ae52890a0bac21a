import { FILE_LIMITS } from '@puckroom/protocol';
import type { RouteKind } from './route';

/**
 * The window in blocks, and the runs that it is cut into. Each run costs both pages a message and a
 * hash, which is what limits a peer. Through the server, a snapshot waits behind a whole run.
 */
const SHAPES = {
  relay: { min: 1, max: 32, runs: 4 },
  peer: { min: 4, max: 192, runs: 2 },
};
/** How long a queue a transfer may put in the game's way. */
const QUEUE_MS = 10;

/**
 * How many blocks to have on their way. It grows until answers take longer than the quickest did,
 * which means that they are waiting in a queue, where the game's frames would wait behind them.
 */
export class PullWindow {
  blocks: number;
  private quickestMs = Infinity;

  constructor(private readonly kind: RouteKind) {
    this.blocks = SHAPES[kind].min;
  }

  get runBlocks(): number {
    const share = Math.max(1, Math.floor(this.blocks / SHAPES[this.kind].runs));
    return Math.min(share, FILE_LIMITS.runBlocks[this.kind]);
  }

  hasRoomForRun(blocksOnTheirWay: number): boolean {
    return blocksOnTheirWay + this.runBlocks <= this.blocks;
  }

  noteAnswer(blocks: number, tookMs: number): void {
    const { min, max } = SHAPES[this.kind];
    this.quickestMs = Math.min(this.quickestMs, tookMs);
    const isQueueing = tookMs - this.quickestMs > Math.max(QUEUE_MS, this.quickestMs);
    this.blocks = Math.max(min, Math.min(max, this.blocks + (isQueueing ? -blocks : blocks) / 4));
  }
}
