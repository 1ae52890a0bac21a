import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { blocksIn, decodeRun, FILE_LIMITS } from '@puckroom/protocol';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Pull } from './pull';
import { PullWindow } from './pull-window';
import { isIntact, sealRun } from './seal';
import { decodeWant, encodeWant } from './want';

const { blockBytes } = FILE_LIMITS;
const id = randomUUID();
const SEEDED = { seed: 6 };

afterEach(() => vi.unstubAllGlobals());

test('each byte is written once, whatever is repeated, delayed or lost with a route', async () => {
  const source = randomBytes(60 * blockBytes);
  const mishap = fc.constantFrom('none', 'none', 'repeat', 'overtake', 'switch', 'lose');
  const check = async (bytes, mishaps) => {
    const [file, copy] = [source.subarray(0, bytes), Buffer.alloc(bytes)];
    const wants = [];
    const newRoute = (kind) => ({ kind, ask: (want) => wants.push(want), abandon() {} });
    let [route, writtenBytes] = [newRoute('peer'), 0];
    const pull = new Pull(
      { id, bytes },
      {
        route: () => route,
        write: async (position, data) => {
          copy.set(data, position);
          writtenBytes += data.length;
        },
        signal: new AbortController().signal,
        onProgress() {},
        onDamaged: () => expect.unreachable(),
      },
    );

    pull.resume();
    for (let step = 0; wants.length > 0; step++) {
      const want = mishaps[step] === 'overtake' ? wants.pop() : wants.shift();
      if (mishaps[step] === 'repeat') wants.push(want);
      if (mishaps[step] === 'switch') route = newRoute(route.kind === 'peer' ? 'relay' : 'peer');
      const data = file.subarray(want.index * blockBytes, (want.index + want.count) * blockBytes);
      const message = await sealRun({ id, index: want.index, data });
      if (mishaps[step] === 'lose') pull.resume();
      else await pull.receive(decodeRun(message), message);
    }
    await pull.done;
    expect([writtenBytes, copy.equals(file)]).toEqual([bytes, true]);
  };
  const sizes = fc.nat({ max: source.length });
  await fc.assert(
    fc.asyncProperty(sizes, fc.array(mishap, { maxLength: 30, size: 'max' }), check),
    {
      ...SEEDED,
      numRuns: 40,
    },
  );
});

test.for([
  ['2 Mbit/s', 65, 2],
  ['20 Mbit/s', 6.5, 10],
])('on a socket of %s, the window settles where the queue is short', ([, blockMs, atMost]) => {
  const window = new PullWindow('relay');
  const sizes = Array.from({ length: 500 }, () => {
    window.noteAnswer(window.runBlocks, Math.max(20 + blockMs, window.blocks * blockMs));
    return window.blocks;
  });
  expect(Math.max(...sizes)).toBeLessThanOrEqual(atMost + 1);
  expect(sizes.at(-1) * blockMs).toBeGreaterThanOrEqual(20 + blockMs);
});

test('a page on plain http seals with the same SHA-256, and notices any changed bit', async () => {
  const run = { id, index: 7, data: randomBytes(100) };
  const secure = await sealRun(run);
  vi.stubGlobal('crypto', {});
  const message = await sealRun(run);
  expect(message).toEqual(secure);
  expect(createHash('sha256').update(message.subarray(32)).digest()).toEqual(
    Buffer.from(message.subarray(0, 32)),
  );
  expect(await isIntact(message)).toBe(true);
  for (const [at, byte] of message.entries()) {
    expect(await isIntact(message.with(at, byte ^ 1))).toBe(false);
  }
});

test('no bytes make a parser throw, or pass for blocks outside the file', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), fc.json(), (noise, json) => {
      expect([decodeWant(noise), decodeWant(Buffer.from(json))]).toEqual([null, null]);
      expect(decodeRun(noise)?.data.length ?? 0).toBe(Math.max(0, noise.length - 72));
    }),
    { ...SEEDED, numRuns: 500 },
  );

  const nearBlocks = fc
    .tuple(fc.nat(4), fc.nat(2))
    .map(([blocks, odd]) => blocks * blockBytes + odd);
  fc.assert(
    fc.property(fc.nat(5), nearBlocks, nearBlocks, (index, length, fileBytes) => {
      const end = index * blockBytes + length;
      const fits = end === fileBytes || (end < fileBytes && length % blockBytes === 0);
      expect(blocksIn({ id, index, data: new Uint8Array(length) }, fileBytes) !== null).toBe(fits);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test('a want on a peer is held to the same form as one on the socket', () => {
  const want = { id, index: 3, count: FILE_LIMITS.runBlocks.peer, doneBytes: 0 };
  expect(decodeWant(encodeWant(want))).toEqual(want);
  for (const change of [{ count: want.count + 1 }, { index: -1 }, { index: 0.5 }, { id: 'x' }]) {
    expect(decodeWant(encodeWant({ ...want, ...change }))).toBeNull();
  }
});
