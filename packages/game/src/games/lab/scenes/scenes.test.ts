import { describe, expect, it } from 'vitest';
import { LAB_SCENES } from '.';
import { energyOf, errorOf, run } from '../../../../test/fixtures';
import { TestRoom } from '../../../../test/room';
import { distance } from '../../../geometry';
import { measure } from '../../../physics/measures';
import { Simulation } from '../../../physics/simulation';

const sceneCalled = (name) => LAB_SCENES.find(({ id }) => id === name);
const simulate = (name) => new Simulation(sceneCalled(name).build());
const speedOf = ({ vx, vy }) => Math.hypot(vx, vy);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function playing(name, students = 2) {
  const { build, settings } = sceneCalled(name);
  const room = new TestRoom({ students });
  room.engine.command({ type: 'load', scene: build(), settings: { ...settings, paused: false } });
  return room;
}

/** Each puck's motion after every step, by id. */
function record(simulation, seconds) {
  const paths = Object.fromEntries([...simulation.pucks.keys()].map((id) => [id, []]));
  run(simulation, seconds, () => {
    for (const [id, path] of Object.entries(paths)) {
      path.push({ ...simulation.motionOf(id), t: simulation.seconds });
    }
  });
  return paths;
}

function swingOf(path, axis) {
  const values = path.map((motion) => motion[axis]);
  return (Math.max(...values) - Math.min(...values)) / 2;
}

function periodOf(path, speed) {
  const turns = path.filter((now, n) => n > 0 && path[n - 1][speed] > 0 && now[speed] <= 0);
  return (turns.at(-1).t - turns[0].t) / (turns.length - 1);
}

it.each(LAB_SCENES)('$id asks a question, and runs on its stage as written', ({ id, build }) => {
  const room = playing(id);
  room.play(2);
  expect(room.statuses.at(-1)).toMatchObject({
    prompt: expect.stringContaining('?'),
    data: { softenedSprings: 0 },
  });
  for (const puck of build().pucks) {
    const { x, y } = room.body(puck.id);
    expect(x > 0 && x < 16 && y > 0 && y < 9, puck.id).toBe(true);
  }
});

it('head on, equal pucks swap speeds, a light one bounces back and sticky ones share', () => {
  const simulation = simulate('head-on');
  run(simulation, 3);
  const speeds = [...simulation.pucks.keys()].map((id) => simulation.motionOf(id).vx);
  expect(speeds).toEqual([0, 2, -1, 1, 1, 1].map((speed) => expect.closeTo(speed, 2)));
});

it('after a glancing blow, the pucks part at a right angle', () => {
  const simulation = simulate('glancing-blow');
  run(simulation, 3);
  const [striker, target] = ['striker', 'target'].map((id) => simulation.motionOf(id));
  const heading = ({ vx, vy }) => (Math.atan2(vy, vx) * 180) / Math.PI;
  expect(Math.min(speedOf(striker), speedOf(target))).toBeGreaterThan(1);
  expect(heading(striker) - heading(target)).toBeCloseTo(90, 1);
});

describe('the cradle', () => {
  const swingsOf = (paths) => Object.values(paths).map((path) => 2 * swingOf(path, 'x'));
  const lift = 5 * Math.sin((40 * Math.PI) / 180);

  it('passes one ball, back and forth, while the middle three hang still', () => {
    const [first, second, third, fourth, last] = swingsOf(record(simulate('cradle'), 20));
    for (const end of [first, last]) expect(errorOf(end, lift)).toBeLessThan(0.03);
    expect(Math.max(second, third, fourth)).toBeLessThan(0.05 * lift);
  });

  it('passes two balls when two are lifted', () => {
    const simulation = simulate('cradle');
    const { x, y } = simulation.motionOf('ball-1');
    simulation.place('ball-2', { x: x + 1.106, y });
    const [, , third, ...far] = swingsOf(record(simulation, 2.5));
    for (const swing of far) expect(errorOf(swing, lift)).toBeLessThan(0.03);
    expect(third).toBeLessThan(0.05 * lift);
  });
});

it('the blocks show a count that climbs to 31 and stays there, through a reload', () => {
  const room = playing('pi-blocks');
  room.play(9);
  const reloaded = new TestRoom({ checkpoint: room.checkpoint() });
  reloaded.play(60);
  const counts = [...room.statuses, ...reloaded.statuses].flatMap(
    ({ data }) => data.collisions ?? [],
  );
  expect(new Set(counts).size).toBeGreaterThan(6);
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect(counts.at(-1)).toBe(31);
});

it('the blocks count 314 once the large one is given 10,000 kg', () => {
  const scene = sceneCalled('pi-blocks').build();
  scene.pucks[1].mass = 10_000;
  let collisions = 0;
  run(new Simulation(scene), 60, (begun) => (collisions += begun.length));
  expect(collisions).toBe(314);
});

it('on a spring, a longer pull keeps the period and four times the mass doubles it', () => {
  const { nudged, pulled, heavy } = record(simulate('mass-on-spring'), 15);
  expect(swingOf(pulled, 'y') / swingOf(nudged, 'y')).toBeCloseTo(3, 2);
  expect(periodOf(pulled, 'vy') / periodOf(nudged, 'vy')).toBeCloseTo(1, 2);
  expect(periodOf(heavy, 'vy') / periodOf(nudged, 'vy')).toBeCloseTo(2, 2);
});

it('coupled carts hand their swing over in ten seconds, and back in twenty', () => {
  const paths = record(simulate('coupled-oscillators'), 21);
  const swingAt = (id, seconds) =>
    swingOf(
      paths[id].filter(({ t }) => Math.abs(t - seconds) < 1),
      'x',
    );
  expect(swingAt('left', 10)).toBeLessThan(0.15 * swingAt('right', 10));
  expect(swingAt('right', 20)).toBeLessThan(0.15 * swingAt('left', 20));
});

it('only the 2 kg mass resonates', () => {
  const { 'bob-3': tuned, ...others } = record(simulate('resonance'), 30);
  for (const path of Object.values(others)) {
    expect(swingOf(path, 'y')).toBeLessThan(swingOf(tuned, 'y') / 4);
  }
});

it('a heavy pendulum keeps time with a light one, and a quarter of the length halves it', () => {
  const { light, heavy, short } = record(simulate('pendulums'), 20);
  expect(periodOf(heavy, 'vx') / periodOf(light, 'vx')).toBeCloseTo(1, 2);
  expect(periodOf(short, 'vx') / periodOf(light, 'vx')).toBeCloseTo(0.5, 2);
});

it('the pendulum wave forms two rows at 30 s, and one again at 60 s', () => {
  const simulation = simulate('pendulum-wave');
  const degrees = () =>
    simulation.save().bodies.map(({ x, y }) => (Math.atan2(x - 8, 8.3 - y) * 180) / Math.PI);
  run(simulation, 30);
  degrees().forEach((angle, n) => expect(errorOf(angle, n % 2 ? -35 : 35)).toBeLessThan(0.03));
  run(simulation, 30);
  for (const angle of degrees()) expect(errorOf(angle, -35)).toBeLessThan(0.03);
});

it('the double pendulums move as one, and then go their own ways', () => {
  const paths = record(simulate('chaos'), 20);
  const gaps = paths['coral-tip'].map((tip, n) => distance(tip, paths['teal-tip'][n]));
  expect(Math.max(...gaps.slice(0, 240))).toBeLessThan(0.1);
  expect(Math.max(...gaps)).toBeGreaterThan(3);
});

it.each([9.8, 3.7, 1.6, 0])('the dart hits the target in mid-air, with g = %d', (g) => {
  const simulation = simulate('falling-target');
  simulation.gravity = { x: 0, y: -g };
  const hits = [];
  run(simulation, 1, (begun) => hits.push(...begun));
  expect(hits[0].toSorted()).toEqual(['dart', 'target']);
  expect(simulation.motionOf('target').y).toBeGreaterThan(2);
});

it('45° goes furthest, and angles that add up to 90° land together', () => {
  const simulation = simulate('launch-angles');
  run(simulation, 4);
  for (const degrees of [15, 30, 45, 60, 75]) {
    const range = (11.5 ** 2 * Math.sin((degrees * Math.PI) / 90)) / 9.8;
    expect(errorOf(simulation.motionOf(`ball-${degrees}`).x - 1.2, range)).toBeLessThan(0.01);
  }
});

it('the tumbling pair’s centre of mass follows a parabola while the light puck loops', () => {
  const simulation = simulate('centre-of-mass');
  const start = measure(simulation);
  let wentBackwards = false;
  run(simulation, 4.2, () => {
    const { centreX, centreY, seconds: t } = measure(simulation);
    expect(centreX).toBeCloseTo(start.centreX + (start.momentumX / 4) * t, 3);
    expect(centreY).toBeCloseTo(start.centreY + (start.momentumY / 4) * t - 0.8 * t ** 2, 3);
    wentBackwards ||= simulation.motionOf('light').vx < 0;
  });
  expect(wentBackwards).toBe(true);
});

it('the two gases mix and come to one temperature, keeping their energy', () => {
  const simulation = simulate('gas');
  const energy = energyOf(simulation);
  const of = (name) => simulation.save().bodies.filter(({ id }) => id.startsWith(name));
  const heat = (name) => mean(of(name).map((motion) => speedOf(motion) ** 2));
  expect(heat('hot') / heat('cold')).toBeGreaterThan(40);
  run(simulation, 40);
  expect(errorOf(heat('hot'), heat('cold'))).toBeLessThan(0.5);
  expect(of('hot').filter(({ x }) => x > 8).length).toBeGreaterThan(10);
  expect(errorOf(energyOf(simulation), energy)).toBeLessThan(0.01);
});

it('the jelly squashes, and comes to rest in its own shape', () => {
  const simulation = simulate('jelly');
  const diagonal = () => distance(simulation.motionOf('bead-7'), simulation.motionOf('bead-22'));
  const atRest = diagonal();
  let worst = 0;
  run(simulation, 20, () => (worst = Math.max(worst, errorOf(diagonal(), atRest))));
  expect(worst).toBeGreaterThan(0.08);
  expect(errorOf(diagonal(), atRest)).toBeLessThan(0.03);
  expect(measure(simulation).kineticEnergy).toBeLessThan(0.05);
});

it.each([
  { handles: ['coral-3', 'blue-3'], winner: null },
  { handles: ['coral-2', 'coral-3', 'coral-4', 'blue-3'], winner: 'coral' },
])('with $handles pulled, the tug of war is won by $winner', ({ handles, winner }) => {
  const room = playing('tug-of-war', handles.length);
  room.look();
  const starts = handles.map((id) => room.body(id));
  for (const outwards of [0, 3]) {
    starts.forEach(({ x, y }, n) => {
      const pointer = { x: x + Math.sign(x - 8) * outwards, y };
      room.inputs.set(n + 1, { pointer, pressed: true, strength: 'gentle' });
    });
    room.play(outwards ? 10 : 0.1);
  }
  if (winner) expect(room.body('knot').x).toBeLessThan(room.body('coral-line').x);
  else expect(room.body('knot').x).toBeCloseTo(8, 1);
});
