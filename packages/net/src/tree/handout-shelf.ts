import { blockCount, TREE_LIMITS, type Handout } from '@puckroom/protocol';
import QuickLRU from 'quick-lru';
import { CACHED_BLOCKS } from './blocks';
import type { Signer } from './keys';
import { blockBody, keyOf, sealPacket, type BlockRef } from './packet';

/** The files that the host offers. A block is read and signed once, however many ask for it. */
export class HandoutShelf {
  private readonly files = new Map<string, { handout: Handout; contents: Blob }>();
  private readonly sealed = new QuickLRU<string, Promise<Uint8Array>>({ maxSize: CACHED_BLOCKS });

  constructor(private readonly onUnreadable: (handout: Handout) => void) {}

  get handouts(): Handout[] {
    return Array.from(this.files.values(), ({ handout }) => handout);
  }

  add(handout: Handout, contents: Blob): void {
    this.files.set(handout.id, { handout, contents });
  }

  remove(handoutId: string): void {
    this.files.delete(handoutId);
  }

  has({ handoutId, index }: BlockRef): boolean {
    return index < blockCount(this.files.get(handoutId)?.handout.bytes ?? 0);
  }

  /** Null for a block that is not on offer, or whose file was changed or deleted on disk. */
  async packetOf(ref: BlockRef, signer: Signer): Promise<Uint8Array | null> {
    const file = this.files.get(ref.handoutId);
    if (!file || !this.has(ref)) return null;

    let packet = this.sealed.get(keyOf(ref));
    if (!packet) {
      const start = ref.index * TREE_LIMITS.blockBytes;
      const reading = file.contents.slice(start, start + TREE_LIMITS.blockBytes).arrayBuffer();
      packet = reading.then((data) => sealPacket(blockBody(ref, new Uint8Array(data)), signer));
      this.sealed.set(keyOf(ref), packet);
    }
    return packet.catch(() => {
      if (this.files.has(ref.handoutId)) this.onUnreadable(file.handout);
      return null;
    });
  }
}
