import { expect, it } from 'vitest';
import { grabbables } from './controls/targets';
import { describePuck } from './describe-puck';

const pose = { x: 0, y: 0, angle: 0 };
const bodies = [
  { id: 'wall', grabbable: false, pose },
  { id: 'plain', grabbable: true, pose: { ...pose, x: 1 } },
  { id: 'heavy', grabbable: true, pose, label: 'B', mass: 2.5 },
];

function wordsFor(id, state) {
  const pucks = grabbables({ view: { bodies }, picture: { bodies: [pose, undefined, state] } });
  const puck = pucks.find((candidate) => candidate.id === id);
  return describePuck(puck, pucks);
}

it('counts only pucks, and says no more than the stage shows', () => {
  expect(wordsFor('plain', pose)).toBe('Puck 1 of 2, 1.0 m from the left, 0.0 m up.');
});

it.for([
  [{ x: 0, y: 0.001 }, 'at rest'],
  [{ x: 2, y: -0.1 }, 'moving right at 2 m/s'],
  [{ x: 3, y: 4 }, 'moving up and right at 5 m/s'],
  [{ x: -1, y: -0.01 }, 'moving left at 1 m/s'],
  [{ x: 0, y: -12.34 }, 'moving down at 12 m/s'],
])('puts the velocity %j in words', ([velocity, words]) => {
  expect(wordsFor('heavy', { x: 3.14, y: 4, velocity })).toBe(
    `Puck 2 of 2, B, 2.5 kg, 3.1 m from the left, 4.0 m up, ${words}.`,
  );
});
