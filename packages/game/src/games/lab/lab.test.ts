import { describe, expect, it } from 'vitest';
import { disc, inputOf, run, sceneOf, seatOf } from '../../../test/fixtures';
import { TestRoom } from '../../../test/room';
import { measure } from '../../physics/measures';
import { Simulation } from '../../physics/simulation';
import { forNextClass, freshLab } from './saved-lab';
import { playground } from './scenes/playground';

const CHOSEN = '0b0e5a52-6f0c-4c58-9d0e-3f6f1d0c7a11';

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
  const [plain, full] = [drifting(), drifting({ velocities: true, graphs: true })];
  for (const room of [plain, full]) room.play(0.1);
  expect([plain.body('puck').velocity, plain.picture.measures]).toEqual([undefined, undefined]);
  expect(full.body('puck').velocity.x).toBeCloseTo(2, 2);
  expect(full.picture.measures).toMatchObject({ kineticEnergy: 6, momentumX: 6 });
});

it.each([
  ['everyone', [true, true, true]],
  ['teacher', [true, false, false]],
  [{ team: 1 }, [true, false, true]],
  [{ seatIds: [CHOSEN] }, [true, true, false]],
])('lets the teacher touch, and %o', (touch, holding) => {
  const room = drifting({ touch });
  const seats = [seatOf(0), seatOf(1, { seatId: CHOSEN, team: 0 }), seatOf(2, { team: 1 })];
  room.engine.seat(seats);
  const press = inputOf({ pointer: { x: 2, y: 4 }, pressed: true });
  for (const { seatId } of seats) room.engine.input(seatId, press);
  room.play(0.1);
  expect(room.picture.cursors.map(({ hold }) => hold !== null)).toEqual(holding);
});

it('keeps who may touch, and nothing else, from one scene to the next', () => {
  const room = drifting({ touch: 'teacher', trails: true });
  room.engine.command({ type: 'load', scene: sceneOf({}), settings: { graphs: true } });
  room.play(0.2);
  expect(room.statuses.at(-1).data).toMatchObject({
    touch: 'teacher',
    trails: false,
    graphs: true,
  });
});

it('freezes every puck where it is', () => {
  const room = drifting();
  room.play(1);
  room.engine.command({ type: 'freeze' });
  room.play(1);
  expect(room.body('puck').x).toBeCloseTo(4, 2);
});

describe('aim and shoot', () => {
  function aiming(pointer) {
    const room = drifting({ velocities: true });
    room.inputs.set(1, { slingshot: true, pressed: true, pointer: { x: 2.1, y: 4 } });
    room.play(0.1);
    room.inputs.set(1, { slingshot: true, pressed: true, pointer });
    room.play(0.5);
    return room;
  }
  const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });

  it('holds the puck, shows the shot, and makes that shot when the finger lifts', () => {
    const room = aiming({ x: 1, y: 2 });
    expect(room.body('puck')).toMatchObject(near(2, 4));
    expect(room.picture.sprites).toMatchObject([{ id: 1, velocity: near(3, 6) }]);
    room.inputs.set(1, { slingshot: true });
    room.play(0.1);
    expect(room.body('puck').velocity).toEqual(near(3, 6));
    expect(room.picture.sprites).toEqual([]);
  });

  it('only stops a puck that is tapped', () => {
    const room = aiming({ x: 2.1, y: 4 });
    room.inputs.set(1, { slingshot: true });
    room.play(0.1);
    expect(room.body('puck').velocity).toEqual(near(0, 0));
  });

  it('makes no shot for a student who may no longer touch', () => {
    const room = aiming({ x: 1, y: 2 });
    room.engine.command({ type: 'set', settings: { touch: 'teacher' } });
    room.play(0.1);
    expect(room.body('puck').velocity).toEqual(near(0, 0));
  });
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

it.each([
  [{ seatIds: [CHOSEN] }, 'everyone'],
  [{ team: 1 }, 'everyone'],
  ['teacher', 'teacher'],
])('after a class in which %j could touch, lets %s in the next', (touch, next) => {
  const { scene, settings } = freshLab();
  const saved = { scene, settings: { ...settings, trails: true, touch } };
  expect(forNextClass(saved).settings).toEqual({ ...saved.settings, touch: next });
});
