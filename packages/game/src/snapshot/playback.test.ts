import { expect, it } from 'vitest';
import { seededRandom } from '../random';
import { SNAPSHOT_MS } from '../timing';
import { Playback } from './playback';

const FRAME_MS = 1000 / 60;
const HOST_CLOCK_MS = 5e9;

/** One body whose x is the host's time, so that each frame shows how far behind it is. */
const pictureAt = (timeMs, angle = 0) => ({
  timeMs: HOST_CLOCK_MS + timeMs,
  bodies: [{ x: timeMs, y: 0, angle }],
  sprites: [],
  cursors: [],
});

/** Plays half a minute over a link, and returns the frames after the first three seconds. */
function watch(delayOf) {
  const arrivals = Array.from({ length: 900 }, (_, n) => n * SNAPSHOT_MS)
    .map((sentMs) => ({ sentMs, atMs: sentMs + delayOf(sentMs) }))
    .sort((a, b) => a.atMs - b.atMs);
  const playback = new Playback();
  const frames = [];
  let newestMs = -1;
  for (let nowMs = 0; nowMs < 29_000; nowMs += FRAME_MS) {
    while (arrivals[0].atMs <= nowMs) {
      const { sentMs, atMs } = arrivals.shift();
      if (sentMs > newestMs) playback.add(pictureAt((newestMs = sentMs)), atMs);
    }
    const shownMs = playback.pictureAt(nowMs)?.bodies[0].x;
    frames.push({
      behindMs: nowMs - shownMs,
      speed: (shownMs - frames.at(-1)?.shownMs) / FRAME_MS,
      shownMs,
    });
  }
  return frames.slice(180);
}

it('runs one snapshot behind on a perfect link', () => {
  for (const { behindMs } of watch(() => 2)) expect(behindMs).toBeCloseTo(2 + SNAPSHOT_MS, 1);
});

it.each([1, 2, 3])('stays smooth with 5%% loss and 50 to 150 ms of delay (seed %d)', (seed) => {
  const random = seededRandom(seed);
  for (const { speed, behindMs } of watch(() => (random() < 0.05 ? 1e6 : 50 + 100 * random()))) {
    expect(Math.abs(speed - 1)).toBeLessThan(0.1);
    expect(behindMs).toBeLessThan(270);
  }
});

it('gives the delay back when the link calms down', () => {
  const random = seededRandom(4);
  const frames = watch((sentMs) => (sentMs < 10_000 ? 150 * random() : 0));
  expect(frames[300].behindMs).toBeGreaterThan(120);
  expect(frames.at(-1).behindMs).toBeLessThan(40);
});

it('is back on time straight after an outage', () => {
  const frames = watch((sentMs) => (sentMs > 25_000 && sentMs < 28_800 ? 1e6 : 0));
  expect(frames.at(-1).behindMs).toBeLessThan(40);
});

it('turns the short way through a full turn', () => {
  const playback = new Playback();
  playback.add(pictureAt(0, 6.2), 0);
  playback.add(pictureAt(SNAPSHOT_MS, 0.1), SNAPSHOT_MS);
  expect(Math.cos(playback.pictureAt(1.5 * SNAPSHOT_MS).bodies[0].angle)).toBeGreaterThan(0.99);
});
