import { blocksIn, FILE_LIMITS, MIB, type FileOffer, type Run } from '@puckroom/protocol';
import type { BlockWriter } from '../tree/download';
import { PullWindow } from './pull-window';
import type { Route } from './route';
import { isIntact } from './seal';

const CHECK_MS = 250;
const STALL_MS = 3_000;
const MAX_STALL_MS = 24_000;
/** Past this, nothing more is asked for until the disk has caught up. */
const MAX_UNWRITTEN_BYTES = 4 * MIB;
const MAX_DAMAGED_RUNS = 3;

interface Span {
  index: number;
  count: number;
}

export interface PullOptions {
  /** The best way to the sender just now, if there is any. */
  route: () => Route | null;
  write: BlockWriter;
  signal: AbortSignal;
  onProgress: (doneBytes: number, route: Route | null) => void;
  onDamaged: () => void;
}

/**
 * Fetches one file by asking for its blocks, a window at a time. Nothing is taken that was not asked
 * for, and what a route fails to bring is asked for again, on whichever route is then the best.
 */
export class Pull {
  /** Settles once every block is written. Rejects if a write fails, or at the signal. */
  readonly done: Promise<void>;
  private settle!: { resolve: () => void; reject: (error: unknown) => void };
  private readonly unasked: Span[] = [];
  private readonly asked = new Map<number, Span & { atMs: number }>();
  private current: { route: Route; window: PullWindow } | null = null;
  private doneBytes = 0;
  private unwrittenBytes = 0;
  private damagedRuns = 0;
  private answeredAtMs = 0;
  private stallMs = STALL_MS;

  constructor(
    private readonly offer: Pick<FileOffer, 'id' | 'bytes'>,
    private readonly options: PullOptions,
  ) {
    const count = Math.ceil(offer.bytes / FILE_LIMITS.blockBytes);
    if (count > 0) this.unasked.push({ index: 0, count });

    const timer = setInterval(() => this.check(), CHECK_MS);
    this.done = new Promise<void>((resolve, reject) => {
      this.settle = { resolve, reject };
      options.signal.addEventListener('abort', () => reject(options.signal.reason as Error));
    }).finally(() => clearInterval(timer));
  }

  /** Asks for what is missing, taking all that was asked for until now as lost. */
  resume(): void {
    this.forgetAsked();
    this.askForMore();
  }

  async receive(run: Run, message: Uint8Array): Promise<void> {
    const count = blocksIn(run, this.offer.bytes);
    if (count === null) this.options.onDamaged();
    const { current } = this;
    const span = this.asked.get(run.index);
    if (!current || span?.count !== count) return;

    this.asked.delete(run.index);
    this.answeredAtMs = performance.now();
    this.stallMs = STALL_MS;
    current.window.noteAnswer(count, this.answeredAtMs - span.atMs);
    this.unwrittenBytes += run.data.length;
    this.askForMore();

    if (await isIntact(message)) await this.write(run).catch(this.settle.reject);
    else if (++this.damagedRuns >= MAX_DAMAGED_RUNS) this.options.onDamaged();
    else {
      this.unasked.unshift(span);
      current.route.abandon();
    }
    this.unwrittenBytes -= run.data.length;
    this.askForMore();
  }

  private async write({ index, data }: Run): Promise<void> {
    this.options.signal.throwIfAborted();
    await this.options.write(index * FILE_LIMITS.blockBytes, data);
    this.doneBytes += data.length;
    this.options.onProgress(this.doneBytes, this.current?.route ?? null);
  }

  private askForMore(): void {
    if (this.doneBytes === this.offer.bytes) this.settle.resolve();
    const route = this.options.signal.aborted ? null : this.options.route();
    if (route !== this.current?.route) this.forgetAsked();
    if (!route) return;
    const { window } = (this.current ??= { route, window: new PullWindow(route.kind) });

    let onTheirWay = [...this.asked.values()].reduce((sum, { count }) => sum + count, 0);
    while (window.hasRoomForRun(onTheirWay) && this.unwrittenBytes < MAX_UNWRITTEN_BYTES) {
      const span = this.takeUnasked(window.runBlocks);
      if (!span) return;
      onTheirWay += span.count;
      this.asked.set(span.index, { ...span, atMs: performance.now() });
      route.ask({ id: this.offer.id, ...span, doneBytes: this.doneBytes });
    }
  }

  private takeUnasked(maxBlocks: number): Span | null {
    const first = this.unasked.shift();
    if (!first) return null;
    const { index } = first;
    const count = Math.min(first.count, maxBlocks);
    if (count < first.count)
      this.unasked.unshift({ index: index + count, count: first.count - count });
    return { index, count };
  }

  private forgetAsked(): void {
    this.unasked.unshift(...this.asked.values());
    this.asked.clear();
    this.current = null;
  }

  private check(): void {
    const [oldest] = this.asked.values();
    if (oldest && performance.now() - Math.max(oldest.atMs, this.answeredAtMs) > this.stallMs) {
      this.stallMs = Math.min(2 * this.stallMs, MAX_STALL_MS);
      this.current?.route.abandon();
      this.forgetAsked();
    }
    this.options.onProgress(this.doneBytes, this.current?.route ?? null);
    this.askForMore();
  }
}
