import { parseScene } from '@puckroom/protocol';
import { encodeInput, IDLE_INPUT, measure, STEPS_PER_SECOND } from '../src';

export const STAGE = { width: 16, height: 9 };

export const sceneOf = (parts) => parseScene({ version: 1, name: 'Test', size: STAGE, ...parts });

export const disc = (id, x, y, rest = {}) => ({
  id,
  position: { x, y },
  shape: { kind: 'circle', radius: 0.25 },
  ...rest,
});

export const join = (a, b, rest = {}) => ({
  id: `${a}.${b}`,
  a: { body: a },
  b: { body: b },
  ...rest,
});

/** Pucks on a grid, each moving and spinning at random. */
export const gas = (count, random, rest = {}) =>
  Array.from({ length: count }, (_, n) =>
    disc(`p${n}`, 1 + (n % 14), 1 + Math.floor(n / 14), {
      velocity: { x: 6 * random() - 3, y: 6 * random() - 3 },
      spin: 10 * random() - 5,
      ...rest,
    }),
  );

export function run(stepper, seconds, afterStep = (outcome) => outcome) {
  for (let step = 0; step < Math.round(seconds * STEPS_PER_SECOND); step++)
    afterStep(stepper.step());
}

export function energyOf(simulation) {
  const { kineticEnergy, springEnergy, gravityEnergy } = measure(simulation);
  return kineticEnergy + springEnergy + gravityEnergy;
}

export const errorOf = (value, expected) => Math.abs(value / expected - 1);

export const inputOf = (changes) => encodeInput({ ...IDLE_INPUT, ...changes });

export const seatOf = (slot, rest = {}) => ({
  seatId: `seat-${slot}`,
  slot,
  team: null,
  isHost: slot === 0,
  takesPart: true,
  mayPlay: true,
  ...rest,
});
