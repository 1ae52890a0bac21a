import { MEASURES } from '@puckroom/game/view';
import { expect, it } from 'vitest';
import { MAX_SAMPLES, Recording } from './recording';

const NOTHING = Object.fromEntries(MEASURES.map((name) => [name, 0]));

function recorded(times, rest = {}) {
  const recording = new Recording();
  for (const seconds of times) recording.add({ ...NOTHING, ...rest, seconds });
  return recording;
}

const timesOf = (recording, seconds = Infinity) =>
  recording.latest(seconds).map((sample) => sample.seconds);

it('adds nothing during a pause, and starts again after a reset', () => {
  expect(timesOf(recorded([0, 1, 1, 1, 2]))).toEqual([0, 1, 2]);
  expect(timesOf(recorded([0, 1, 2, 0, 0.5]))).toEqual([0, 0.5]);
});

it('gives a graph the latest seconds, and forgets the oldest when it is full', () => {
  const recording = recorded(Array(MAX_SAMPLES + 5).keys());
  expect(timesOf(recording, 1)).toEqual([MAX_SAMPLES + 3, MAX_SAMPLES + 4]);
  expect(timesOf(recording)[0]).toBe(5);
});

it('exports columns with units, the total energy, and no noise digits', () => {
  const energies = { kineticEnergy: Math.fround(0.1), springEnergy: 2, gravityEnergy: -5 };
  const [header, row] = recorded([3], energies).toRows();
  expect(Object.fromEntries(header.map((name, n) => [name, row[n]]))).toMatchObject({
    'Time (s)': 3,
    'Kinetic energy (J)': 0.1,
    'Total energy (J)': -2.9,
  });
});
