import { describe, expect, it } from 'vitest';
import { disc, energyOf, errorOf, gas, join, run, sceneOf, STAGE } from '../../test/fixtures';
import { seededRandom } from '../random';
import { fence } from '../scene/fence';
import { STEP_SECONDS } from '../timing';
import { measure } from './measures';
import { Simulation } from './simulation';

const G = 9.8;
const gravity = { x: 0, y: -G };
const simulate = (parts) => new Simulation(sceneOf(parts));

/** The times at which a value falls through zero. */
function crossings(simulation, seconds, valueOf) {
  const times = [];
  let before = valueOf();
  run(simulation, seconds, () => {
    const now = valueOf();
    if (before > 0 && now <= 0)
      times.push(simulation.seconds + (STEP_SECONDS * now) / (before - now));
    before = now;
  });
  return times;
}

const periodOf = (times) => (times.at(-1) - times[0]) / (times.length - 1);

function worstEnergyError(simulation, seconds) {
  const start = energyOf(simulation);
  let worst = 0;
  run(simulation, seconds, () => (worst = Math.max(worst, errorOf(energyOf(simulation), start))));
  return worst;
}

describe('a head-on collision', () => {
  it.each([
    { restitution: 1, speed: 2 },
    { restitution: 1, speed: 0.1 },
    { restitution: 1, speed: 60 },
    { restitution: 0.5, speed: 2 },
    { restitution: 0, speed: 2 },
  ])(
    'with restitution $restitution at $speed m/s ends as theory says',
    ({ restitution, speed }) => {
      const [m1, m2, u1, u2] = [1, 3, speed, -speed / 5];
      const simulation = simulate({
        pucks: [
          disc('a', 4, 4, { mass: m1, restitution, velocity: { x: u1, y: 0 } }),
          disc('b', 5, 4, { mass: m2, restitution, velocity: { x: u2, y: 0 } }),
        ],
      });
      run(simulation, 2 / speed);

      const momentum = m1 * u1 + m2 * u2;
      const v1 = (momentum - m2 * restitution * (u1 - u2)) / (m1 + m2);
      const v2 = (momentum + m1 * restitution * (u1 - u2)) / (m1 + m2);
      expect(errorOf(measure(simulation).momentumX, momentum)).toBeLessThan(0.001);
      expect(errorOf(simulation.motionOf('a').vx, v1)).toBeLessThan(0.01);
      expect(errorOf(simulation.motionOf('b').vx, v2)).toBeLessThan(0.01);
    },
  );
});

describe('a mass on a spring', () => {
  const oscillator = (stiffness, rest = {}) =>
    simulate({
      pucks: [disc('bob', 5, 4, { mass: 2 })],
      pins: [{ id: 'pin', position: { x: 1, y: 4 } }],
      springs: [join('pin', 'bob', { stiffness, restLength: 3, ...rest })],
    });

  it.each([5, 80, 20_000])('of %d N/m has the period 2π√(m/k)', (stiffness) => {
    const simulation = oscillator(stiffness);
    const times = crossings(simulation, 12, () => simulation.motionOf('bob').x - 4);
    expect(errorOf(periodOf(times), 2 * Math.PI * Math.sqrt(2 / stiffness))).toBeLessThan(0.01);
  });

  it.each([80, 2000])('of %d N/m keeps its energy for a minute', (stiffness) => {
    expect(worstEnergyError(oscillator(stiffness), 60)).toBeLessThan(0.02);
  });

  it.each(['damping', 'drag'])('with %s loses energy as exp(-ct/m)', (field) => {
    const simulation = oscillator(8 * Math.PI ** 2, { [field]: 0.4 });
    const start = energyOf(simulation);
    run(simulation, 5);
    expect(errorOf(energyOf(simulation), start * Math.exp(-1))).toBeLessThan(0.01);
  });
});

describe('a pendulum', () => {
  const [length, angle] = [2, 0.1];
  const position = { x: 8 + length * Math.sin(angle), y: 8 - length * Math.cos(angle) };
  const pins = [{ id: 'pin', position: { x: 8, y: 8 } }];
  const periodWith = (parts) => {
    const simulation = simulate({ gravity, pins, ...parts });
    return periodOf(crossings(simulation, 15, () => simulation.motionOf('bob').x - 8));
  };

  it('on a rod has the period 2π√(l/g)', () => {
    const pucks = [disc('bob', position.x, position.y)];
    const period = periodWith({ pucks, rods: [join('pin', 'bob', { length })] });
    expect(errorOf(period, 2 * Math.PI * Math.sqrt(length / G))).toBeLessThan(0.01);
  });

  it('that is a bar on a hinge has the period 2π√(2l/3g)', () => {
    const shape = { kind: 'rectangle', width: 0.05, height: 2 * length };
    const period = periodWith({
      pucks: [{ id: 'bob', position, angle, shape }],
      hinges: [join('pin', 'bob', { b: { body: 'bob', at: { x: 0, y: length } } })],
    });
    expect(errorOf(period, 2 * Math.PI * Math.sqrt((4 * length) / (3 * G)))).toBeLessThan(0.01);
  });

  it('let go from the horizontal keeps its energy within 1% for a minute', () => {
    const simulation = simulate({
      gravity,
      pins: [{ id: 'pin', position: { x: 8, y: length } }],
      pucks: [disc('bob', 8 + length, length)],
      rods: [join('pin', 'bob', { length })],
    });
    expect(worstEnergyError(simulation, 60)).toBeLessThan(0.01);
  });
});

it('keeps the energy of a double pendulum within 1% for half a minute', () => {
  const simulation = simulate({
    gravity,
    pins: [{ id: 'pin', position: { x: 8, y: 3 } }],
    pucks: [disc('upper', 10, 3, { filter: { mask: 0 } }), disc('lower', 11, 3, { mass: 0.5 })],
    rods: [join('pin', 'upper', { length: 2 }), join('upper', 'lower', { length: 1 })],
  });
  expect(worstEnergyError(simulation, 30)).toBeLessThan(0.01);
});

it('keeps the energy of an elastic gas between walls within 1% for a minute', () => {
  const simulation = simulate({ pucks: gas(100, seededRandom(1)), walls: fence(STAGE) });
  expect(worstEnergyError(simulation, 60)).toBeLessThan(0.01);
  for (const { x, y } of simulation.save().bodies) {
    expect(x > 0 && x < STAGE.width && y > 0 && y < STAGE.height).toBe(true);
  }
});

it('keeps the energy of an elastic ball under gravity within 1% for a minute', () => {
  const simulation = simulate({ gravity, pucks: [disc('ball', 8, 3)], walls: fence(STAGE) });
  expect(worstEnergyError(simulation, 60)).toBeLessThan(0.01);
});

it('lets a ball that loses energy come to rest', () => {
  const pucks = [disc('ball', 8, 3, { restitution: 0.7 })];
  const simulation = simulate({ gravity, pucks, walls: fence(STAGE) });
  run(simulation, 10);
  expect(measure(simulation).kineticEnergy).toBe(0);
});

it.each([20, 45, 70])('throws a projectile at %d° as far as v² sin 2θ / g', (degrees) => {
  const [speed, angle] = [12, (degrees * Math.PI) / 180];
  const velocity = { x: speed * Math.cos(angle), y: speed * Math.sin(angle) };
  const simulation = simulate({ gravity, pucks: [disc('shot', 0, 0, { velocity })] });
  let landing = simulation.motionOf('shot');
  for (simulation.step(); landing.y >= 0; simulation.step()) landing = simulation.motionOf('shot');
  const range = landing.x - (landing.y * landing.vx) / landing.vy;
  expect(errorOf(range, (speed ** 2 * Math.sin(2 * angle)) / G)).toBeLessThan(0.01);
});

it.each([
  [1, 3],
  [100, 31],
])('counts the digits of pi: blocks with a mass ratio of %d collide %d times', (ratio, digits) => {
  const shape = { kind: 'rectangle', width: 1, height: 1 };
  const simulation = simulate({
    walls: [{ id: 'wall', position: { x: 0, y: 4 }, width: 1, height: 8 }],
    pucks: [
      disc('small', 3, 4, { shape, rotates: false }),
      disc('large', 6, 4, { shape, rotates: false, mass: ratio, velocity: { x: -1, y: 0 } }),
    ],
  });
  let collisions = 0;
  run(simulation, 30, (begun) => (collisions += begun.length));
  expect(collisions).toBe(digits);
});

it('keeps the momentum, angular momentum and energy of a spinning pair on a spring', () => {
  const simulation = simulate({
    pucks: [
      disc('a', 4, 4, { velocity: { x: 1, y: 2 } }),
      disc('b', 8, 4, { mass: 3, shape: { kind: 'rectangle', width: 1, height: 0.5 }, spin: 2 }),
    ],
    springs: [
      join('a', 'b', { stiffness: 9, restLength: 3, b: { body: 'b', at: { x: 0.4, y: 0.1 } } }),
    ],
  });
  const start = measure(simulation);
  expect(start).toMatchObject({ centreX: 7, centreY: 4, momentumX: 1, momentumY: 2 });
  expect(worstEnergyError(simulation, 20)).toBeLessThan(0.01);
  const end = measure(simulation);
  expect(end.angularMomentum).toBeCloseTo(start.angularMomentum, 6);
  expect(end.centreY).toBeCloseTo(4 + (2 / 4) * 20, 6);
});
