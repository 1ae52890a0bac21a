import { expect, it } from 'vitest';
import { parseScene, SCENE_LIMITS } from './scene';

const puck = { id: 'a', position: { x: 1, y: 1 }, shape: { kind: 'circle', radius: 0.5 } };
const scene = { version: 1, name: 'Two', size: { width: 8, height: 6 }, pucks: [puck] };
const hinge = (a, b) => ({ id: 'h', a: { body: a }, b: { body: b } });

it('fills in defaults, and reads its own output unchanged', () => {
  const parsed = parseScene(scene);
  expect(parsed).toMatchObject({ gravity: { x: 0, y: 0 }, walls: [], pucks: [{ mass: 1 }] });
  expect(parseScene(JSON.parse(JSON.stringify(parsed)))).toEqual(parsed);
});

it.each([
  [{ version: 2 }, 'version: must be 1'],
  [{ pucks: [{ ...puck, mass: -1 }] }, 'pucks[0].mass: must be a number from 0.001 to 1000000 kg'],
  [{ pucks: [{ ...puck, spin: NaN }] }, 'pucks[0].spin: must be a number'],
  [{ pucks: [{ ...puck, colour: 'url(x)' }] }, 'pucks[0].colour: must be a colour'],
  [{ pucks: [{ ...puck, weight: 2 }] }, 'pucks[0]: there is no field called "weight"'],
  [{ pucks: [puck, puck] }, 'pucks[1].id: "a" is already used'],
  [{ hinges: [hinge('a', 'z')] }, 'hinges[0].b.body: no puck, pin or wall is called "z"'],
  [{ hinges: [hinge('a', 'a')] }, 'hinges[0].b.body: must differ'],
])('refuses %j with the field and the reason', (changes, message) => {
  expect(() => parseScene({ ...scene, ...changes })).toThrow(message);
});

it('refuses too many pucks', () => {
  const pucks = Array.from({ length: SCENE_LIMITS.pucks + 1 }, (_, n) => ({
    ...puck,
    id: `p${n}`,
  }));
  expect(() => parseScene({ ...scene, pucks })).toThrow('pucks: must hold at most 400');
});
