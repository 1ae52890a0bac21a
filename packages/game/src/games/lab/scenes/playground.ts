import type { PuckDraft, Scene } from '@puckroom/protocol';
import { TURN } from '../../../geometry';
import { PUCK_COLOURS } from '../../../scene/colours';
import { fence } from '../../../scene/fence';
import { buildScene, disc, joining, STAGE } from './parts';

const { blue, coral, gold, green, lilac, teal } = PUCK_COLOURS;

function puck(id: string, x: number, y: number, radius: number, colour: string): PuckDraft {
  return {
    ...disc(id, { x, y }, radius, colour),
    mass: Math.round(80 * radius ** 2) / 10,
    restitution: 0.85,
    friction: 0.15,
    spinDrag: 0.1,
  };
}

function spring(a: string, b: string, restLength: number, stiffness: number) {
  return { ...joining(a, b), restLength, stiffness, damping: 0.3 };
}

/** Large and slow, for a first grab. */
const bigPucks = [
  { ...puck('big-coral', 2.2, 4.3, 0.85, coral), velocity: { x: 0.3, y: -0.2 }, spin: 0.6 },
  { ...puck('big-blue', 8, 4.7, 0.85, blue), velocity: { x: -0.3, y: -0.15 }, spin: -0.5 },
  { ...puck('big-gold', 13.8, 4.9, 0.85, gold), velocity: { x: -0.2, y: -0.3 }, spin: 0.4 },
];

const smallPucks = [green, lilac, teal, coral, gold, blue, green, lilac].map((colour, index) => ({
  ...puck(`small-${index + 1}`, 7.4 + index * 1.05, 0.9 + (index % 2) * 0.9, 0.3, colour),
  velocity: { x: 1.4 * Math.cos(index * 2.4), y: 1.4 * Math.sin(index * 2.4) },
}));

/** A string of beads, shaken from one end. */
const beads = [1, 2, 3, 4].map((n) => puck(`bead-${n}`, 1 + n * 1.5, 7.3, 0.34, teal));
const string = ['shaker', ...beads.map(({ id }) => id), 'post'];

const JELLY = { x: 11, y: 4.4, radius: 1.1, corners: 3 };
const jelly = Array.from({ length: JELLY.corners }, (_, index) => {
  const angle = (TURN * index) / JELLY.corners;
  const [dx, dy] = [JELLY.radius * Math.cos(angle), JELLY.radius * Math.sin(angle)];
  return {
    ...puck(`jelly-${index + 1}`, JELLY.x + dx, JELLY.y + dy, 0.36, green),
    velocity: { x: -0.9 * dy, y: 0.9 * dx },
  };
});

/**
 * The paddle and the two driven pins keep it moving, whatever the class does. Energy is lost only
 * between pucks and in springs, so no puck comes to rest in a corner that the motors cannot reach.
 */
export function playground(): Scene {
  return buildScene({
    name: 'Playground',
    question: 'Grab a puck and pull. Can you set another one moving without touching it?',
    pucks: [...bigPucks, ...smallPucks, ...beads, ...jelly, puck('bob', 12.4, 7.5, 0.5, lilac)],
    pins: [
      { id: 'shaker', position: { x: 1, y: 7.3 }, drive: { swing: { x: 0, y: 0.5 }, period: 2.6 } },
      { id: 'post', position: { x: 8.5, y: 7.3 } },
      { id: 'hook', position: { x: 10, y: 7.5 } },
      {
        id: 'piston',
        position: { x: 14.9, y: 7.5 },
        drive: { swing: { x: 0.5, y: 0.2 }, period: 3.1 },
      },
    ],
    walls: [
      ...fence(STAGE).map((wall) => ({ ...wall, restitution: 1, friction: 0 })),
      { id: 'paddle', position: { x: 4.9, y: 2.6 }, width: 2.8, height: 0.22, spin: 0.7 },
    ],
    springs: [
      ...string.slice(1).map((id, index) => spring(string[index] ?? id, id, 1, 22)),
      ...jelly.map(({ id }, index) => spring(jelly.at(index - 1)?.id ?? id, id, 1.8, 18)),
      spring('hook', 'bob', 1.7, 9),
      spring('bob', 'piston', 1.7, 9),
    ],
  });
}
