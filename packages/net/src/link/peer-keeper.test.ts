import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FakePeer } from '../test/fake-peer';
import { PeerKeeper } from './peer-keeper';
import { backOff } from './retry-policy';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** `network.path` is what a new peer would get. With null, new peers fail. */
function keep(path) {
  const network = { path, peers: [] };
  const keeper = new PeerKeeper({
    async connect() {
      const peer = new FakePeer(network.path);
      network.peers.push(peer);
      setTimeout(() => (network.path ? peer.events.emit('open') : peer.close()), 50);
      return peer;
    },
    retry: backOff,
    onChange() {},
    onFrame() {},
  });
  keeper.start();
  return { keeper, network, path: () => keeper.working?.workingPath ?? null };
}

test('a peer is used only once the host has answered on it', async () => {
  const { network, path } = keep('direct');
  await pass(10);
  network.peers[0].silent = true;
  await pass(300);
  expect(path()).toBeNull();

  network.peers[0].silent = false;
  await pass(600);
  expect(path()).toBe('direct');
});

test('a silent peer is given up within 650 ms, and a new one takes its place', async () => {
  const { network, path } = keep('direct');
  await pass(1_000);
  network.peers[0].silent = true;
  await pass(650);
  expect(path()).toBeNull();

  await pass(3_000);
  expect(path()).toBe('direct');
  expect(network.peers.map(({ isClosed }) => isClosed)).toEqual([true, false]);
});

test('a peer that was quiet for a moment is used again, with no new one', async () => {
  const { network, path } = keep('direct');
  await pass(1_000);
  network.peers[0].silent = true;
  await pass(650);
  network.peers[0].silent = false;
  await pass(60_000);

  expect(path()).toBe('direct');
  expect(network.peers).toHaveLength(1);
});

test('attempts on a network that allows no peer come to an end', async () => {
  const { keeper, network, path } = keep(null);
  await pass(24 * 60 * 60_000);
  expect(network.peers).toHaveLength(12);

  network.path = 'turn-udp';
  keeper.start();
  await pass(500);
  expect(path()).toBe('turn-udp');
});

test('the better path returns after a firewall closed and opened again', async () => {
  const { network, path } = keep('direct');
  await pass(60_000);
  network.path = 'turn-tls';
  network.peers[0].silent = true;
  await pass(10_000);
  expect(path()).toBe('turn-tls');

  network.path = 'direct';
  for (let ms = 0; ms < 20_000; ms += 100) {
    await pass(100);
    expect(path()).not.toBeNull();
  }
  expect(path()).toBe('direct');
  expect(network.peers.filter(({ isClosed }) => !isClosed)).toHaveLength(1);
});

test('stopping closes the peer and builds no other', async () => {
  const { keeper, network, path } = keep('direct');
  await pass(1_000);
  keeper.stop();
  await pass(60_000);
  expect(path()).toBeNull();
  expect(network.peers.map(({ isClosed }) => isClosed)).toEqual([true]);
});
