import { SCENE_RANGES } from '@puckroom/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { disc, energyOf, gas, join, run, sceneOf, STAGE } from '../../test/fixtures';
import { seededRandom } from '../random';
import { fence } from '../scene/fence';
import { Simulation, SPEED_LIMIT } from './simulation';
import { simulationStateSchema } from './simulation-state';

it('gives the same numbers twice', () => {
  const scene = sceneOf({ pucks: gas(40, seededRandom(2)), walls: fence(STAGE) });
  const [first, second] = [1, 2].map(() => {
    const simulation = new Simulation(scene);
    run(simulation, 5);
    return simulation.save();
  });
  expect(second).toEqual(first);
});

it('carries the fastest puck that a scene allows at its full speed and spin', () => {
  const pucks = [disc('p', 0, 0, { velocity: { x: 100, y: 100 }, spin: 100 })];
  const simulation = new Simulation(sceneOf({ pucks }));
  run(simulation, 1);
  const { x, y, angle } = simulation.motionOf('p');
  for (const travelled of [x, y, angle]) expect(travelled).toBeCloseTo(100, 6);
});

describe('a small fast puck', () => {
  const shape = { kind: 'circle', radius: 0.02 };
  const passes = (shot, { pucks = [], walls = [] }) => {
    const fired = disc('shot', 1, 4, { shape, velocity: { x: 90, y: 0 }, ...shot });
    const simulation = new Simulation(sceneOf({ pucks: [fired, ...pucks], walls }));
    run(simulation, 0.2);
    return simulation.motionOf('shot').vx > 0;
  };
  const wall = { id: 'wall', position: { x: 5, y: 4 }, width: 0.02, height: 2 };

  it('bounces off a thin wall', () => {
    expect(passes({}, { walls: [wall] })).toBe(false);
  });

  it('hits another small puck only as a bullet', () => {
    const pucks = [disc('target', 5, 4, { shape, mass: 10 })];
    expect(passes({}, { pucks })).toBe(true);
    expect(passes({ bullet: true }, { pucks })).toBe(false);
  });

  it('passes what its filter leaves out', () => {
    const filter = { group: -1 };
    expect(passes({ filter }, { walls: [{ ...wall, filter }] })).toBe(true);
    expect(passes({ filter: { mask: 2 } }, { walls: [wall] })).toBe(true);
  });
});

it('continues a puck that has turned many times', () => {
  const scene = sceneOf({ pucks: [disc('p', 0, 0, { velocity: { x: 1, y: 0 }, spin: 50 })] });
  const first = new Simulation(scene);
  run(first, 1);
  const second = new Simulation(scene, first.save());
  run(second, 1);
  expect(second.motionOf('p')).toMatchObject({ x: expect.closeTo(2), spin: 50 });
});

it('removes a puck together with what is attached to it', () => {
  const springs = [join('a', 'b', { stiffness: 10, restLength: 1 })];
  const simulation = new Simulation(
    sceneOf({ pucks: [disc('a', 2, 4), disc('b', 8, 4)], springs }),
  );
  simulation.removePuck('b');
  run(simulation, 1);
  expect(simulation.save().bodies).toMatchObject([{ id: 'a', x: 2, vx: 0 }]);
  expect(simulation.springEnergy).toBe(0);
});

it('names a spring that is too stiff for its puck', () => {
  const spring = { stiffness: 1e5, restLength: 1 };
  const scene = sceneOf({
    pins: [{ id: 'pin', position: { x: 4, y: 4 } }],
    pucks: [disc('light', 2, 4, { mass: 0.001 }), disc('heavy', 6, 4, { mass: 50 })],
    springs: [join('pin', 'light', spring), join('pin', 'heavy', spring)],
  });
  expect(new Simulation(scene).softenedSprings).toEqual(['pin.light']);
});

describe('any scene that the schema allows', () => {
  /** The ends of the range, anything between, and ordinary values, which make things touch. */
  const any = (quantity) => {
    const { min, max } = SCENE_RANGES[quantity];
    const between = (low, high) =>
      fc.nat(1000).map((n) => Math.min(high, low + ((high - low) * n) / 1000));
    const ordinary = between(Math.max(min, -2), Math.min(max, 3));
    return fc.oneof(fc.constantFrom(min, max), between(min, max), ordinary, ordinary);
  };
  const vector = (quantity) => fc.record({ x: any(quantity), y: any(quantity) });
  const some = (fields, minLength, maxLength) =>
    fc.array(fc.record(fields), { minLength, maxLength });
  const sides = { width: any('side'), height: any('side') };
  const solid = {
    position: vector('position'),
    angle: any('angle'),
    restitution: any('restitution'),
    friction: any('friction'),
  };
  const end = fc.record({ body: fc.nat(), at: vector('attachment') });
  const ends = { a: end, b: end };
  const puck = {
    ...solid,
    shape: fc.oneof(
      fc.record({ kind: fc.constant('circle'), radius: any('radius') }),
      fc.record({ kind: fc.constant('rectangle'), ...sides }),
    ),
    mass: any('mass'),
    velocity: vector('velocity'),
    spin: any('spin'),
    drag: any('drag'),
    spinDrag: any('drag'),
    bullet: fc.boolean(),
    rotates: fc.boolean(),
  };
  const drive = fc.record({ swing: vector('swing'), period: any('period') });
  const spring = { ...ends, stiffness: any('stiffness'), restLength: any('length') };

  function assemble({ gravity, ...lists }) {
    const named = Object.entries(lists).map(([list, parts]) => [
      list,
      parts.map((part, index) => ({ ...part, id: `${list}${index}` })),
    ]);
    const ids = named.flatMap(([, parts]) =>
      parts.filter((part) => part.position).map(({ id }) => id),
    );
    for (const part of named.flatMap(([, parts]) => parts).filter(({ a }) => a)) {
      const other = part.a.body + 1 + (part.b.body % (ids.length - 1));
      part.a = { ...part.a, body: ids[part.a.body % ids.length] };
      part.b = { ...part.b, body: ids[other % ids.length] };
    }
    return sceneOf({ gravity, ...Object.fromEntries(named) });
  }

  it('stays finite and within the speed limit, and can be saved', () => {
    const scenes = fc.record({
      gravity: vector('gravity'),
      pucks: some(puck, 2, 6),
      pins: some(
        { position: vector('position'), drive: fc.option(drive, { nil: undefined }) },
        0,
        2,
      ),
      walls: some({ ...solid, ...sides, spin: any('motorSpin') }, 0, 3),
      springs: some({ ...spring, damping: any('damping'), drag: any('damping') }, 0, 5),
      rods: some({ ...ends, length: any('rodLength') }, 0, 3),
      hinges: some(ends, 0, 3),
    });
    const property = fc.property(scenes.map(assemble), (scene) => {
      const simulation = new Simulation(scene);
      simulation.tether({ body: 'pucks0', at: { x: 0.02, y: 0 } }, { x: 60, y: 60 }, 22);
      run(simulation, 0.5);
      expect(energyOf(simulation)).toSatisfy(Number.isFinite);
      for (const { x, y, vx, vy } of simulationStateSchema.parse(simulation.save()).bodies) {
        expect(Math.max(Math.abs(vx), Math.abs(vy))).toBeLessThanOrEqual(SPEED_LIMIT);
        expect(Math.hypot(x, y)).toBeLessThan(10_000);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 80, endOnFailure: true });
  });

  it('gains no energy from its springs, however stiff they are and however light its pucks', () => {
    const ghost = {
      ...puck,
      filter: fc.constant({ mask: 0 }),
      drag: fc.constant(0),
      spinDrag: fc.constant(0),
    };
    const scenes = fc.record({ pucks: some(ghost, 2, 5), springs: some(spring, 1, 8) });
    const property = fc.property(scenes.map(assemble), (scene) => {
      const simulation = new Simulation(scene);
      const start = energyOf(simulation);
      run(simulation, 2);
      expect(energyOf(simulation)).toBeLessThanOrEqual(1.5 * start + 1e-6);
    });
    fc.assert(property, { seed: 6, numRuns: 50, endOnFailure: true });
  });
});
