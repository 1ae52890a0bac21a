import { describe, expect, it } from 'vitest';
import { disc, run, sceneOf } from '../../../test/fixtures';
import { TestRoom } from '../../../test/room';
import { measure } from '../../physics/measures';
import { Simulation } from '../../physics/simulation';
import { playground } from './scenes/playground';

function drifting(settings = {}) {
  const room = new TestRoom();
  const pucks = [disc('puck', 2, 4, { mass: 3, velocity: { x: 2, y: 0 } })];
  room.engine.command({ type: 'load', scene: sceneOf({ pucks, question: 'Will it stop?' }) });
  room.engine.command({ type: 'set', settings });
  return room;
}

it.each([
  [{}, 4],
  [{ speed: 0.25 }, 2.5],
  [{ paused: true }, 2],
  [{ gravity: { x: 2, y: 0 } }, 5],
])('with %o takes a drifting puck to x = %d in a second', (settings, x) => {
  const room = drifting(settings);
  room.play(1);
  expect(room.body('puck').x).toBeCloseTo(x, 2);
});

it('steps by one frame and stays paused, and resets to the start', () => {
  const room = drifting();
  room.engine.command({ type: 'step' });
  room.play(0.5);
  expect(room.body('puck').x).toBeCloseTo(2 + 2 / 30, 2);
  expect(room.statuses.at(-1)).toMatchObject({ phase: 'paused', prompt: 'Will it stop?' });
  room.engine.command({ type: 'reset' });
  room.play(0.1);
  expect(room.body('puck').x).toBeCloseTo(2, 2);
});

it('sends velocities and measures only when asked', () => {
  const [plain, full] = [drifting(), drifting({ velocities: true, measures: true })];
  for (const room of [plain, full]) room.play(0.1);
  expect([plain.body('puck').velocity, plain.picture.measures]).toEqual([undefined, undefined]);
  expect(full.body('puck').velocity.x).toBeCloseTo(2, 2);
  expect(full.picture.measures).toMatchObject({ kineticEnergy: 6, momentumX: 6 });
});

it('lets only the teacher touch, when she says so', () => {
  const room = drifting({ touch: 'teacher' });
  for (const slot of [0, 1]) room.inputs.set(slot, { pointer: { x: 2, y: 4 }, pressed: true });
  room.play(0.1);
  expect(room.picture.cursors.map(({ hold }) => hold !== null)).toEqual([true, false]);
});

it('refuses a broken scene with the field and the reason, and carries on', () => {
  const room = drifting();
  const scene = { ...sceneOf({}), pucks: [disc('p', 1, 1, { mass: 0 })] };
  expect(() => room.engine.command({ type: 'load', scene })).toThrow('pucks[0].mass: must be');
  room.play(1);
  expect(room.body('puck').x).toBeCloseTo(4, 2);
});

describe('the playground', () => {
  it('still has most of its pucks on the move after five minutes', () => {
    const simulation = new Simulation(playground());
    run(simulation, 300);
    const moving = simulation.save().bodies.filter(({ vx, vy }) => Math.hypot(vx, vy) > 0.1);
    expect(moving.length).toBeGreaterThan(0.75 * simulation.pucks.size);
  });

  it('is lively, but never wild, for minutes after every puck was stopped', () => {
    const simulation = new Simulation(playground());
    for (const id of simulation.pucks.keys()) simulation.place(id, { vx: 0, vy: 0, spin: 0 });
    for (let period = 0; period < 18; period++) {
      const energies = [];
      run(simulation, 10, () => energies.push(measure(simulation).kineticEnergy));
      expect(Math.max(...energies)).toBeGreaterThan(2);
      expect(Math.max(...energies)).toBeLessThan(150);
    }
    for (const { x, y } of simulation.save().bodies) {
      expect(x > 0 && x < 16 && y > 0 && y < 9).toBe(true);
    }
  });
});
