import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { energyOf, errorOf, run } from '../../../test/fixtures';
import { captured, readJson } from '../../../test/scene-files';
import { Simulation } from '../../physics/simulation';
import { readSceneFile } from '../scene-file';

const withPuck = (puck, rest = {}) =>
  readJson({ puckMapData: { puck1: captured(1, 2, puck) }, ...rest });

it('takes the stage from the canvas, and a puck’s surface from gravity', () => {
  expect(withPuck({})).toMatchObject({
    scene: { size: { width: 6, height: 6 }, pucks: [{ restitution: 1, friction: 0.1 }] },
    notes: [],
  });
  const upright = { gravity: true, canvasDimensions: { width: 1250, height: 950 } };
  expect(withPuck({}, upright).scene).toMatchObject({
    size: { width: 12.5, height: 9.5 },
    gravity: { x: 0, y: -9.8 },
    pucks: [{ restitution: 0.7, friction: 0.6 }],
  });
});

it.each([
  [{ radius_m: 0.5 }, { shape: { radius: 0.5 }, mass: 1.5 * Math.PI * 0.25 }],
  [
    { shape: 'rect', half_width_m: 2, half_height_m: 0.25, density: 5 },
    { shape: { width: 4, height: 0.5 }, mass: 10 },
  ],
  [{ shape: 'rect', radius_m: 0.5, aspectR: 4 }, { shape: { width: 4, height: 1 } }],
  [
    { restitution: 0, friction: 0, linDamp: 0.5, angDamp: 2, bullet: true },
    { restitution: 0, friction: 0, drag: 0.5, spinDrag: 2, bullet: true },
  ],
  [
    { velocity_2d_mps: { x: 3, y: -4 }, angle_r: 7, angularSpeed_rps: -2 },
    { velocity: { x: 3, y: -4 }, angle: 7, spin: -2 },
  ],
  [
    { groupIndex: -7, categoryBits: 2, maskBits: 0, color: 'GoldenRod' },
    { filter: { group: -7, category: 2, mask: 0 }, colour: '#daa520' },
  ],
])('converts the puck %j', (puck, expected) => {
  expect(withPuck(puck)).toMatchObject({ scene: { pucks: [expected] }, notes: [] });
});

it('converts walls, pins, springs, rods and joints', () => {
  const ends = { p1_name: 'pin1', p2_name: 'puck1', spo2_ap_l_2d_m: { x: 0.5, y: 0 }, length_m: 2 };
  const joined = { a: { body: 'pin1', at: { x: 0, y: 0 } }, b: { at: { x: 0.5, y: 0 } } };
  const wall = captured(3, 0, { half_width_m: 3, half_height_m: 0.05, angularSpeed_rps: 1 });
  const { scene, notes } = withPuck(
    {},
    {
      wallMapData: { wall1: wall },
      pinMapData: { pin1: captured(1, 5) },
      springMapData: {
        s1: { ...ends, strength_Npm: 30, damper_Ns2pm2: 0, drag_c: 0.2 },
        s2: { ...ends, fixedLength: true, softConstraints: true },
      },
      jointMapData: {
        j1: { jto1_name: 'pin1', jto2_name: 'puck1', jto2_ap_l_2d_m: { x: 0.5, y: 0 } },
      },
    },
  );
  expect(notes).toEqual([]);
  expect(scene).toMatchObject({
    walls: [{ width: 6, height: 0.1, spin: 1, restitution: 0, friction: 0.2 }],
    pins: [{ id: 'pin1', position: { x: 1, y: 5 } }],
    springs: [{ id: 's1', ...joined, stiffness: 30, restLength: 2, damping: 0, drag: 0.2 }],
    rods: [{ id: 's2', ...joined, length: 2 }],
    hinges: [{ id: 'j1', ...joined }],
  });
});

it.each([
  [{ imageID: 'moon' }, /^Images are not supported.*: puck1\.$/],
  [{ clientName: 'NPC1' }, /^Game pieces.*: puck1\.$/],
  [{ createTail: true }, /^Tails/],
  [{ magnetism: 3 }, /does not know.*: magnetism\.$/],
  [{ color: 'constructor' }, /^Colours.*: constructor\.$/],
  [{ name: '=1+1' }, /^Names.*: =1\+1 to part\.$/],
  [{ angularSpeed_rps: 500 }, /^The spin was lowered .* 100 rad\/s: puck1\.$/],
  [{ radius_m: 0.019 }, /^The radius was raised .* 0\.02 m: puck1\.$/],
])('tells the teacher what became of %j', (puck, note) => {
  expect(withPuck(puck).notes).toEqual([expect.stringMatching(note)]);
});

it('warns of a puck that starts inside a wall', () => {
  const { notes } = withPuck({}, { wallMapData: { wall1: captured(1.2, 2) } });
  expect(notes).toEqual(['Check the walls, as pucks start inside one: puck1.']);
});

it('warns of a spin that jerks a double pendulum, which keeps its energy from then on', () => {
  const bar = { shape: 'rect', half_width_m: 1.5, half_height_m: 0.1 };
  const { scene, notes } = readJson({
    gravity: true,
    pinMapData: { pin: captured(2, 4) },
    puckMapData: {
      inner: captured(3, 4, bar),
      outer: captured(5, 4, { ...bar, angularSpeed_rps: 6 }),
    },
    jointMapData: {
      shoulder: { jto1_name: 'pin', jto2_name: 'inner', jto2_ap_l_2d_m: { x: -1, y: 0 } },
      elbow: {
        ...{ jto1_name: 'inner', jto1_ap_l_2d_m: { x: 1, y: 0 } },
        ...{ jto2_name: 'outer', jto2_ap_l_2d_m: { x: -1, y: 0 } },
      },
    },
  });
  expect(notes).toEqual([expect.stringMatching(/^Starting speeds.*: elbow\.$/)]);

  const simulation = new Simulation(scene);
  simulation.step();
  const energy = energyOf(simulation);
  run(simulation, 10);
  expect(errorOf(energyOf(simulation), energy)).toBeLessThan(0.001);
});

it('keeps a spring on a puck whose name had to change', () => {
  const { scene } = withPuck(
    { name: 'my puck' },
    {
      pinMapData: { pin1: captured(1, 5) },
      springMapData: { s1: { p1_name: 'pin1', p2_name: 'my puck' } },
    },
  );
  expect(scene.springs[0].b.body).toBe(scene.pucks[0].id);
});

const crowd = Object.fromEntries(Array.from({ length: 401 }, (_, n) => [`p${n}`, captured(n, 0)]));

it.each([
  [{ radius_m: -1 }, {}, 'puckMapData.puck1.radius_m: must be a number above 0'],
  [{ position_2d_m: { x: '1', y: 2 } }, {}, 'puckMapData.puck1.position_2d_m.x: must be a number'],
  [{}, { puckMapData: crowd }, 'puckMapData: must hold at most 400'],
  [
    {},
    { springMapData: { s1: { p1_name: 'puck1', p2_name: 'gone' } } },
    'springMapData.s1.p2_name: no puck, pin or wall is called "gone"',
  ],
])('refuses a broken capture with the field and the reason (%#)', (puck, rest, message) => {
  expect(() => withPuck(puck, rest)).toThrow(message);
});

const SAMPLES = new URL('../../../../../../shared/data/captures/', import.meta.url);

describe('captures from Springs & Pucks itself', () => {
  if (!existsSync(SAMPLES)) return void it.skip('need ../shared/data/captures, which is absent');

  const names = readdirSync(SAMPLES).filter((name) => name.startsWith('demo'));
  it.each(names)('%s keeps every puck, and runs for 10 s with finite numbers', (name) => {
    const bytes = readFileSync(new URL(name, SAMPLES));
    const { scene, notes } = readSceneFile(bytes);
    expect(scene.pucks).toHaveLength(String(bytes).match(/"puck\d+": *\{/g).length);
    expect(notes.join()).not.toContain('does not know');

    const simulation = new Simulation(scene);
    run(simulation, 10);
    for (const { x, y, angle, vx, vy, spin } of simulation.save().bodies) {
      expect(x + y + angle + vx + vy + spin).toSatisfy(Number.isFinite);
    }
  });
});
