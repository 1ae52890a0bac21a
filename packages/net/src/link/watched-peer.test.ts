import { encodeFrame } from '@puckroom/protocol';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { FakePeer } from '../test/fake-peer';
import { WatchedPeer } from './watched-peer';

const PING_MS = 160;

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** A working peer. `paths` gets every later change of its path. */
async function watch(roundTripMs) {
  const peer = Object.assign(new FakePeer(), { roundTripMs });
  const paths = [];
  const onChange = () => paths.push(watched.workingPath);
  const watched = new WatchedPeer(peer, { onChange, onFrame() {}, onClose() {} });
  peer.events.emit('open');
  await pass(10.5 * PING_MS);
  expect(paths.splice(0)).toEqual(['direct']);
  return { peer, paths, watched };
}

test.each([5, 250])('two lost pings do not move a link with a round trip of %d ms', async (ms) => {
  const { peer, paths } = await watch(ms);
  peer.silent = true;
  await pass(2 * PING_MS);
  peer.silent = false;
  await pass(2_000);
  expect(paths).toEqual([]);
});

test('a slow peer that falls silent is still given up within a second', async () => {
  const { peer, paths } = await watch(250);
  peer.silent = true;
  await pass(900);
  expect(paths).toEqual([null]);
});

describe('while snapshots arrive', () => {
  async function watchSnapshots() {
    const link = await watch(5);
    const timer = setInterval(() => link.peer.receive(encodeFrame('snapshot', 1)), 33);
    await pass(PING_MS);
    return { ...link, stopSnapshots: () => clearInterval(timer) };
  }
  const play = (watched) => setInterval(() => watched.send(encodeFrame('input', 1)), 50);

  test('a student who only watches pings a sixth as often as one who plays', async () => {
    const { peer, watched } = await watchSnapshots();
    const pingsIn = async (beats) => {
      peer.sent.length = 0;
      await pass(beats * PING_MS);
      return peer.sent.filter(({ kind }) => kind === 'ping').length;
    };
    expect(await pingsIn(30)).toBe(5);
    play(watched);
    expect(await pingsIn(30)).toBe(30);
  });

  test.each([0, 110, 330, 560, 750])('silence from %d ms is noticed within 650 ms', async (ms) => {
    const { peer, paths, stopSnapshots } = await watchSnapshots();
    await pass(ms);
    stopSnapshots();
    peer.silent = true;
    await pass(650);
    expect(paths).toEqual([null]);
  });

  test('a peer that carries nothing to the host is given up once the student plays', async () => {
    const { peer, paths, watched } = await watchSnapshots();
    peer.silent = true;
    play(watched);
    await pass(700);
    expect(paths).toEqual([null]);
  });
});
