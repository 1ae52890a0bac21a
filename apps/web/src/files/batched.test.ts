import { randomBytes } from 'node:crypto';
import { openMemorySink } from '@puckroom/net/files';
import { KIB, MIB } from '@puckroom/protocol';
import { expect, test, vi } from 'vitest';
import { batched } from './batched';

const BLOCK_BYTES = 64 * KIB;

test('blocks that start in the middle and wrap round make the same file in a few writes', async () => {
  const file = randomBytes(5 * MIB + 1);
  const inner = await openMemorySink(file.length);
  const write = vi.spyOn(inner, 'write');
  const sink = batched(inner);
  const count = Math.ceil(file.length / BLOCK_BYTES);
  for (let step = 0; step < count; step++) {
    const position = ((step + 10) % count) * BLOCK_BYTES;
    await sink.write(position, file.subarray(position, position + BLOCK_BYTES));
  }
  expect(Buffer.from(await (await sink.finish()).arrayBuffer()).equals(file)).toBe(true);
  expect(write).toHaveBeenCalledTimes(6);
});

test('a write that fails is not lost in a batch', async () => {
  const sink = batched({ write: () => Promise.reject(new Error('Full.')) });
  await sink.write(0, Uint8Array.of(1));
  await expect(sink.finish()).rejects.toThrow('Full.');
});
