import { TREE_LIMITS, type BlockWant } from '@puckroom/protocol';
import { createNanoEvents, type Unsubscribe } from 'nanoevents';
import QuickLRU from 'quick-lru';
import type { Edge } from './edge';
import { encodeWant, keyOf, type Block, type BlockRef } from './packet';

/** At least this many of the latest blocks are kept: 16 MiB, and at most twice that. */
export const CACHED_BLOCKS = 256;

const STALL_MS = 1_200;
const MAX_STALL_MS = 10_000;
/** How long the server must have been delivering what the parent did not, before it is blamed. */
const BLAME_AFTER_MS = 2_500;
/** Bounds what children can make this seat ask for. */
const MAX_WANTS = 512;

export interface BlockSources {
  /** The open edge to the parent, if there is one. */
  parent: () => Edge | undefined;
  askServer: (want: BlockWant) => void;
  blameParent: () => void;
}

/**
 * Gets handouts' blocks for this student and for their children: from the cache, or else from the
 * parent, or else through the server. A branch of the tree so asks the host for each block once.
 */
export class Blocks {
  private readonly cache = new QuickLRU<string, Block>({ maxSize: CACHED_BLOCKS });
  /** In the order asked, which is roughly the order of the answers. */
  private readonly wants = new Map<string, { ref: BlockRef; children: Set<Edge> }>();
  private readonly events = createNanoEvents<{ block: (block: Block) => void }>();
  private unasked: BlockRef[] = [];
  private askedOf: Edge | undefined;
  private oldestSinceMs = 0;
  private stallMs = STALL_MS;
  /** A parent that left a want unanswered is passed over until it answers. */
  private doubt: { parent: Edge; outdoneSinceMs: number } | null = null;

  constructor(private readonly sources: BlockSources) {}

  get needsServer(): boolean {
    return !this.parent;
  }

  get isWanting(): boolean {
    return this.wants.size > 0;
  }

  /** Every block that arrives, whoever asked for it. */
  onBlock(listener: (block: Block) => void): Unsubscribe {
    return this.events.on('block', listener);
  }

  /** The block if it is here. Otherwise it is asked for, and comes to `onBlock` and to `child`. */
  get(ref: BlockRef, child?: Edge): Block | undefined {
    const key = keyOf(ref);
    const cached = this.cache.get(key);
    if (cached || (child && this.wants.size >= MAX_WANTS)) return cached;

    let want = this.wants.get(key);
    if (!want) {
      if (!this.isWanting) this.oldestSinceMs = performance.now();
      this.wants.set(key, (want = { ref, children: new Set() }));
      if (this.unasked.push(ref) === 1) queueMicrotask(() => this.ask(this.unasked));
    }
    if (child) want.children.add(child);
    return undefined;
  }

  receive(block: Block, source: 'parent' | 'server'): void {
    const key = keyOf(block);
    const want = this.wants.get(key);
    const nowMs = performance.now();
    if (key === this.wants.keys().next().value) {
      this.oldestSinceMs = nowMs;
      this.stallMs = STALL_MS;
    }
    if (source === 'parent') this.doubt = null;
    else if (want && this.doubt) {
      this.doubt.outdoneSinceMs = Math.min(this.doubt.outdoneSinceMs, nowMs);
    }

    this.wants.delete(key);
    this.cache.set(key, block);
    for (const child of want?.children ?? []) child.send(block.packet.bytes);
    this.events.emit('block', block);
  }

  /** Stops asking for what is no longer on offer. */
  keepOnly(isOffered: (ref: BlockRef) => boolean): void {
    for (const [key, { ref }] of this.wants) if (!isOffered(ref)) this.wants.delete(key);
  }

  /** Call a few times a second. It asks again for what a lost or silent source did not send. */
  check(): void {
    const nowMs = performance.now();
    const { doubt, parent } = this;
    if (doubt && nowMs - doubt.outdoneSinceMs > BLAME_AFTER_MS) {
      this.doubt = null;
      if (doubt.parent === this.sources.parent()) this.sources.blameParent();
    }

    const sourceLost = this.askedOf !== undefined && this.askedOf !== parent;
    if (!this.isWanting || (!sourceLost && nowMs - this.oldestSinceMs < this.stallMs)) return;
    if (!parent) this.stallMs = Math.min(2 * this.stallMs, MAX_STALL_MS);
    else if (parent === this.askedOf) this.doubt = { parent, outdoneSinceMs: Infinity };
    this.oldestSinceMs = nowMs;
    this.ask(Array.from(this.wants.values(), ({ ref }) => ref));
  }

  private get parent(): Edge | undefined {
    const parent = this.sources.parent();
    return parent === this.doubt?.parent ? undefined : parent;
  }

  private ask(refs: BlockRef[]): void {
    this.unasked = [];
    const parent = (this.askedOf = this.parent);
    if (parent) for (const ref of refs) parent.send(encodeWant(ref));
    else for (const want of toWants(refs)) this.sources.askServer(want);
  }
}

function toWants(refs: BlockRef[]): BlockWant[] {
  const wants: BlockWant[] = [];
  for (const { handoutId, index } of refs) {
    const open = wants.find(
      (want) => want.handoutId === handoutId && want.indexes.length < TREE_LIMITS.wantedBlocks,
    );
    if (open) open.indexes.push(index);
    else wants.push({ handoutId, indexes: [index] });
  }
  return wants;
}
