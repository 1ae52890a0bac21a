import { encodeFrame, LIMITS, STUDENT_FRAME_RATE } from '@puckroom/protocol';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FakePeer } from '../test/fake-peer';
import { Guest } from './guest';

async function connect(guest) {
  const peer = new FakePeer();
  const reject = vi.fn();
  await guest.accept({ accept: async () => peer, reject });
  return { peer, reject };
}

const input = (sequence) => encodeFrame('input', sequence, Uint8Array.of(sequence));

test('input that is late, or that came by both paths, is dropped', async () => {
  const received = [];
  const guest = new Guest(([value]) => received.push(value));
  const { peer } = await connect(guest);

  peer.receive(input(1));
  peer.receive(input(3));
  guest.receive(input(3), () => {});
  peer.receive(input(2));
  guest.receive(input(4), () => {});
  expect(received).toEqual([1, 3, 4]);
});

test('a snapshot is dropped, not queued, behind a full channel', async () => {
  const guest = new Guest(() => {});
  const { peer } = await connect(guest);
  peer.bufferedBytes = 20_000;
  guest.send(encodeFrame('snapshot', 1));
  peer.bufferedBytes = 0;
  guest.send(encodeFrame('snapshot', 2));
  expect(peer.sent.map(({ sequence }) => sequence)).toEqual([2]);
});

test.each([
  ['junk', [Uint8Array.of(200, 0, 0)]],
  ['a snapshot', [encodeFrame('snapshot', 1)]],
  ['an oversized frame', [encodeFrame('input', 1, new Uint8Array(LIMITS.frameBytes))]],
  ['a flood', Array.from({ length: STUDENT_FRAME_RATE.count + 1 }, (_, index) => input(index))],
])('a student who sends %s is cut off, and gets no new peer', async (_what, frames) => {
  const guest = new Guest(() => {});
  const { peer } = await connect(guest);
  for (const frame of frames) peer.receive(frame);

  expect(peer.isClosed).toBe(true);
  expect((await connect(guest)).reject).toHaveBeenCalled();
});

test('whatever bytes a student sends, each is a small input, a ping, or the end of the peer', async () => {
  const bytes = fc.uint8Array({ maxLength: LIMITS.frameBytes + 20, max: 4, size: 'max' });
  const property = fc.asyncProperty(bytes, async (frame) => {
    const inputs = [];
    const { peer } = await connect(new Guest((payload) => inputs.push(payload)));
    peer.receive(frame);
    expect(inputs.length + peer.sent.length + Number(peer.isClosed)).toBe(1);
    if (frame.length > LIMITS.frameBytes) expect(peer.isClosed).toBe(true);
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

test('a student holds two peers at most', async () => {
  const guest = new Guest(() => {});
  const all = [await connect(guest), await connect(guest), await connect(guest)];
  expect(all.map(({ peer }) => peer.isClosed)).toEqual([true, false, false]);
});
