import { blockCount, TREE_LIMITS, type Handout } from '@puckroom/protocol';
import type { Blocks } from './blocks';
import type { Block } from './packet';

/** Blocks asked for or being written at once. */
const WINDOW = 8;
/** Pictures queue behind blocks, and one that waits too long is lost with all that follow it. */
const WINDOW_BESIDE_PICTURES = 2;
/** A disk that falls further behind lets blocks go by, and they are asked for later. */
const MAX_UNWRITTEN = 64;

/** Takes each block of a file exactly once, in any order. */
export type BlockWriter = (position: number, data: Uint8Array) => Promise<void>;

/**
 * Fetches a whole handout. It takes any block that comes by, and carries on from there, wrapping
 * round at the end. Students who accept at different times so fall into step and share each upload.
 */
export function download(
  blocks: Blocks,
  handout: Handout,
  write: BlockWriter,
  signal: AbortSignal,
  isPresenting: () => boolean,
): Promise<void> {
  const { id: handoutId, bytes } = handout;
  const count = blockCount(bytes);
  const taken = new Uint8Array(count);
  const asked = new Set<number>();
  let [missing, unwritten, next] = [count, 0, 0];
  let stopListening: (() => void) | undefined;
  let over = false;

  return new Promise<void>((resolve, reject) => {
    function take({ index, data }: Block) {
      const position = index * TREE_LIMITS.blockBytes;
      if (data.length !== Math.min(TREE_LIMITS.blockBytes, bytes - position)) {
        reject(new Error('The file is not of the size that was offered.'));
        return;
      }
      taken[index] = 1;
      missing -= 1;
      unwritten += 1;
      write(position, data).then(() => {
        unwritten -= 1;
        askForMore();
      }, reject);
    }

    function askForMore() {
      if (missing === 0 && unwritten === 0) resolve();
      const window = isPresenting() ? WINDOW_BESIDE_PICTURES : WINDOW;
      while (!over && asked.size + unwritten < window && asked.size < missing) {
        const index = next;
        next = (next + 1) % count;
        if (taken[index] || asked.has(index)) continue;
        asked.add(index);
        const cached = blocks.get({ handoutId, index });
        if (cached) receive(cached);
      }
    }

    function receive(block: Block) {
      if (block.handoutId !== handoutId || taken[block.index] !== 0) return;
      const wasAsked = asked.delete(block.index);
      if (!wasAsked) next = (block.index + 1) % count;
      if (wasAsked || unwritten < MAX_UNWRITTEN) take(block);
    }

    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason as Error));
    stopListening = blocks.onBlock(receive);
    askForMore();
  }).finally(() => {
    over = true;
    stopListening?.();
  });
}
