import { expect, test } from 'vitest';
import { HostClock } from './host-clock';
import { Trust } from './trust';

const STEP_MS = 50;

/** Plays the host's packets. The server delivers whenever the parent is in doubt, as a feed asks. */
function lane(lossTolerance) {
  const trust = new Trust(lossTolerance);
  let [sequence, nowMs] = [0, 0];
  return {
    trusted: () => trust.isTrusted(nowMs),
    verdict: () => trust.verdict,
    play(ms, { parent = () => true, host = true } = {}) {
      for (const endMs = nowMs + ms; nowMs < endMs; nowMs += STEP_MS) {
        if (!host) continue;
        sequence += 1;
        if (!trust.isTrusted(nowMs)) trust.fromServer(nowMs);
        if (parent(sequence)) trust.fromParent(sequence, nowMs);
      }
    },
  };
}

test('a silent parent is doubted within a second, and then blamed', () => {
  const { play, trusted, verdict } = lane(0);
  play(2_000);
  expect(trusted()).toBe(true);
  play(800, { parent: () => false });
  expect([trusted(), verdict()]).toEqual([false, null]);
  play(2_600, { parent: () => false });
  expect(verdict()).toBe('withholds');
});

test('a parent is not blamed for a stalled host, or for a fault above it', () => {
  const { play, trusted, verdict } = lane(0);
  play(2_000);
  play(30_000, { host: false });
  play(2_000);
  play(1_000, { parent: () => false });
  play(2_000);
  expect([trusted(), verdict()]).toEqual([true, null]);
});

test('a parent that passes on only some packets is blamed', () => {
  const { play, verdict } = lane(0);
  play(4_000, { parent: (sequence) => sequence % 5 !== 0 });
  expect(verdict()).toBe('withholds');
});

test('on the lossy lane a tenth may be lost, but not two thirds', () => {
  const { play, trusted, verdict } = lane(10);
  play(60_000, { parent: (sequence) => sequence % 10 !== 0 });
  expect([trusted(), verdict()]).toEqual([true, null]);
  play(6_000, { parent: (sequence) => sequence % 3 === 0 });
  expect(verdict()).toBe('withholds');
});

test('the host’s clock shows a recording to be old, and forgives an hour of drift', () => {
  const clock = new HostClock();
  expect(clock.lagMs(0, 0)).toBe(Infinity);
  clock.note(600_000, 1_000);
  expect(clock.lagMs(540_000, 1_000)).toBe(60_000);
  expect(clock.lagMs(600_000 + 3_600_000 * 0.9999, 1_000 + 3_600_000)).toBeLessThan(0);
});
