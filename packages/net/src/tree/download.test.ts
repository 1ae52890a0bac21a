import { TREE_LIMITS } from '@puckroom/protocol';
import { expect, it, vi } from 'vitest';
import { download } from './download';

const handout = { id: 'notes', name: 'notes.pdf', bytes: 20 * TREE_LIMITS.blockBytes };

it('asks for two blocks at a time beside a presentation, and for eight once it ends', async () => {
  const asked = [];
  let deliver;
  const blocks = {
    get: ({ index }) => void asked.push(index),
    onBlock: (listener) => ((deliver = listener), () => undefined),
  };
  let presenting = true;
  const { signal } = new AbortController();
  void download(
    blocks,
    handout,
    () => Promise.resolve(),
    signal,
    () => presenting,
  );
  expect(asked.splice(0)).toEqual([0, 1]);

  presenting = false;
  deliver({ handoutId: handout.id, index: 0, data: new Uint8Array(TREE_LIMITS.blockBytes) });
  await vi.waitFor(() => expect(asked).toEqual([2, 3, 4, 5, 6, 7, 8]));
});
