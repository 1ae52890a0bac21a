import { KIB, type Rate } from '@puckroom/protocol';
import QuickLRU from 'quick-lru';
import { RateWindow } from '../rate-window';
import type { SeatSocket } from '../room/seat-socket';
import { keyOf, type BlockRef } from './packet';

/** 20 MB a second, inside the rate of `tree:packet`. */
const BLOCK_RATE: Rate = { count: 80, seconds: 0.25 };
/** The game shares this socket, and must not wait behind a file. */
const MAX_BUFFERED_BYTES = 512 * KIB;
/** A want that crossed with its block on the way is already answered. */
const CROSSING_MS = 1_000;
const MAX_WAITING = 4_096;

/** Uploads the blocks that students ask for through the server, which fans each out to them all. */
export class BlockUploads {
  private readonly waiting = new Map<string, BlockRef>();
  private readonly sent = new QuickLRU<string, true>({ maxSize: 1_000, maxAge: CROSSING_MS });
  private readonly rate = new RateWindow(BLOCK_RATE);
  private busy = false;

  constructor(
    private readonly socket: SeatSocket,
    private readonly packetOf: (ref: BlockRef) => Promise<Uint8Array | null>,
  ) {}

  add(ref: BlockRef): void {
    const key = keyOf(ref);
    if (!this.sent.has(key) && this.waiting.size < MAX_WAITING) this.waiting.set(key, ref);
    void this.pump();
  }

  /** Sends what the rate and the socket allow. Call it again in a while for the rest. */
  async pump(): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    for (const [key, ref] of this.waiting) {
      if (this.socket.bufferedBytes > MAX_BUFFERED_BYTES || !this.rate.admits()) break;
      const packet = await this.packetOf(ref);
      this.waiting.delete(key);
      this.sent.set(key, true);
      if (packet) this.socket.send('tree:packet', { fanOut: 'blocks', packet });
    }
    this.busy = false;
  }
}
