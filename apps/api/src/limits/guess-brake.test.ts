import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { GuessBrake } from './guess-brake';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function brakeWithLog() {
  const freeMistakes = { allows: async () => false };
  const brake = new GuessBrake({ freeMistakes, places: 10, delayMs: 250, stepMs: 50 });
  const lookedAt = [];
  const attempt = (guess, address = 'school') =>
    brake
      .attempt(address, guess, async () => {
        lookedAt.push(guess);
        return guess === 'right' ? 'room' : null;
      })
      .catch(({ code }) => code);
  return { attempt, lookedAt };
}

test('a thousand parallel guesses are looked at no faster than one for each step', async () => {
  const { attempt, lookedAt } = brakeWithLog();
  const answers = Promise.all(Array.from({ length: 1000 }, (_, n) => attempt(`${n}`)));
  await vi.advanceTimersByTimeAsync(5000);
  expect(lookedAt.length).toBeLessThanOrEqual(10 + 5000 / 50);
  await vi.runAllTimersAsync();
  expect(new Set(await answers)).toEqual(new Set([null, 'rate-limited']));
});

test('a right guess is answered without delay while there is a place', async () => {
  const { attempt } = brakeWithLog();
  for (let n = 0; n < 9; n += 1) void attempt(`${n}`);
  expect(await attempt('right')).toBe('room');
});

test('a class goes ahead of a guesser who fills every place, and other addresses never wait', async () => {
  const { attempt, lookedAt } = brakeWithLog();
  for (let n = 0; n < 1000; n += 1) void attempt(`${n}`);
  const students = Promise.all(Array.from({ length: 300 }, () => attempt('right')));
  await vi.advanceTimersByTimeAsync(0);
  expect(lookedAt).not.toContain('right');
  expect(await attempt('right', 'home')).toBe('room');
  await vi.advanceTimersByTimeAsync(1000);
  expect(await students).toEqual(Array(300).fill('room'));
});
