import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FakePeer } from '../test/fake-peer';
import { CHUNK_BYTES, ReliableChannel } from './reliable-channel';

const MAX_BYTES = 2.5 * CHUNK_BYTES;
const LENGTHS = [0, 1, 2, CHUNK_BYTES - 1, CHUNK_BYTES, CHUNK_BYTES, CHUNK_BYTES + 1];

test('whatever chunks arrive, messages keep to the limit and hold only what was sent, in order', () => {
  const chunk = fc
    .tuple(fc.nat(2), fc.constantFrom(...LENGTHS), fc.nat(255))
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

function loopedChannel(maxBytes) {
  const peer = Object.assign(new FakePeer(), { chunks: [] });
  peer.enqueue = (chunk) => (peer.chunks.push(chunk.length), peer.receive(chunk));
  const received = [];
  return {
    peer,
    received,
    channel: new ReliableChannel(peer, maxBytes, (whole) => received.push(whole)),
  };
}

test.each([0, 1, 65_534, 65_535, 65_536, 100_000])(
  'a message of %i bytes arrives whole',
  (length) => {
    const { peer, channel, received } = loopedChannel(100_000);
    const message = Uint8Array.from({ length }, (_, index) => index % 251);
    channel.send(message);
    expect(received.map((whole) => Buffer.compare(whole, message))).toEqual([0]);
    expect(Math.max(...peer.chunks)).toBeLessThanOrEqual(65_536);
  },
);

test('an oversized message, or a run of tiny chunks, closes the peer', () => {
  const [oversized, tiny] = [loopedChannel(20_000), loopedChannel(20_000)];
  oversized.channel.send(new Uint8Array(20_001));
  tiny.peer.receive(Uint8Array.of(0));
  for (const { peer, received } of [oversized, tiny]) {
    expect([peer.isClosed, received]).toEqual([true, []]);
  }
});
