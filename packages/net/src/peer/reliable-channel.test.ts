import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FakePeer } from '../test/fake-peer';
import { ReliableChannel } from './reliable-channel';

const MAX_BYTES = 40_000;

test('whatever chunks arrive, messages keep to the limit and hold only what was sent, in order', () => {
  const chunk = fc
    .tuple(fc.nat(2), fc.constantFrom(0, 1, 2, 16_383, 16_384, 16_384, 16_385), fc.nat(255))
    .map(([flag, length, filling]) => Buffer.alloc(length, filling).fill(flag, 0, length && 1));

  fc.assert(
    fc.property(fc.array(chunk, { maxLength: 8 }), (chunks) => {
      const [peer, messages] = [new FakePeer(), []];
      new ReliableChannel(peer, MAX_BYTES, (message) => messages.push(message));
      for (const bytes of chunks) peer.receive(bytes);

      const sent = Buffer.concat(chunks.map((bytes) => bytes.subarray(1)));
      const received = Buffer.concat(messages);
      expect(received.equals(sent.subarray(0, received.length))).toBe(true);
      expect(messages.every(({ length }) => length <= MAX_BYTES)).toBe(true);
      if (!peer.isClosed) expect(sent.length - received.length).toBeLessThanOrEqual(MAX_BYTES);
    }),
    { seed: 7, numRuns: 300 },
  );
});
