import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ReadAhead, SPAN_BYTES } from './read-ahead';

const source = randomBytes(2.5 * SPAN_BYTES);

test('reads in any order give the file’s own bytes, across spans and at its end', async () => {
  const reader = new ReadAhead(new Blob([source]));
  const eighths = (max) => fc.nat(max).map((count) => (count * SPAN_BYTES) / 8);
  const property = fc.asyncProperty(eighths(20), eighths(8), async (start, length) => {
    const expected = source.subarray(start, start + length);
    expect(expected.equals(await reader.read(start, length))).toBe(true);
  });
  await fc.assert(property, { seed: 6, numRuns: 50 });
});

test('reading in order fetches each span once, before it is needed', async () => {
  const file = new Blob([source]);
  const slice = vi.spyOn(file, 'slice');
  const fetched = () => slice.mock.calls.map(([start]) => start / SPAN_BYTES);
  const reader = new ReadAhead(file);
  await reader.read(0, 100);
  expect(fetched()).toEqual([0, 1]);
  for (let start = 100; start < source.length; start += 50_000) await reader.read(start, 50_000);
  expect(fetched()).toEqual([0, 1, 2, 3]);
});
