import type { PuckDraft, Scene, Vector } from '@puckroom/protocol';
import { TURN } from '../../../geometry';
import { PUCK_COLOURS } from '../../../scene/colours';
import {
  beam,
  buildScene,
  disc,
  EARTH,
  hanging,
  joining,
  SIDE_BY_SIDE,
  spectrum,
  weighing,
} from './parts';

const { blue, coral, gold, teal } = PUCK_COLOURS;

function bob(id: string, position: Vector, radius: number, colour: string): PuckDraft {
  return { ...disc(id, position, radius, colour), rotates: false, filter: SIDE_BY_SIDE };
}

export function pendulums(): Scene {
  const swings = [
    { id: 'light', x: 3.4, length: 6, mass: 1, colour: teal },
    { id: 'heavy', x: 8.4, length: 6, mass: 5, colour: blue },
    { id: 'short', x: 13, length: 1.5, mass: 1, colour: gold },
  ].map((swing) => ({ ...swing, pivot: { x: swing.x, y: 8 } }));
  return buildScene({
    name: 'Pendulums',
    question:
      'One bob is five times as heavy, and one rod is a quarter as long. Which pendulums will keep time with each other?',
    gravity: EARTH,
    pucks: swings.map(({ id, pivot, length, mass, colour }) => ({
      ...bob(id, hanging(pivot, length, -18), 0.48 * Math.cbrt(mass), colour),
      ...weighing(mass),
    })),
    pins: swings.map(({ id, pivot }) => ({ id: `${id}-pivot`, position: pivot })),
    rods: swings.map(({ id, length }) => ({ ...joining(`${id}-pivot`, id), length })),
    walls: [beam(8, 13)],
  });
}

export function pendulumWave(): Scene {
  const [count, cycleSeconds, degrees] = [12, 60, 35];
  const pivot = { x: 8, y: 8.3 };
  // A wide swing takes longer than 2π√(l/g), by this factor.
  const amplitude = (degrees * TURN) / 360;
  const slowing = 1 + amplitude ** 2 / 16 + (11 * amplitude ** 4) / 3072;
  const swings = Array.from({ length: count }, (_, index) => {
    const period = cycleSeconds / (11 + index) / slowing;
    return { id: `bob-${index + 1}`, length: -EARTH.y * (period / TURN) ** 2 };
  });
  return buildScene({
    name: 'Pendulum wave',
    question:
      'In one minute the longest pendulum swings 11 times, the next 12, and so on. What will you see at 30 seconds? And at 60?',
    gravity: EARTH,
    pucks: swings.map(({ id, length }, index) =>
      bob(id, hanging(pivot, length, -degrees), 0.07 + length / 28, spectrum(index / (count - 1))),
    ),
    pins: [{ id: 'pivot', position: pivot }],
    rods: swings.map(({ id, length }) => ({ ...joining('pivot', id), length, colour: '#34476f' })),
    walls: [beam(pivot.y, 3)],
  });
}

export function doublePendulums(): Scene {
  const [pivot, length] = [{ x: 8, y: 4.7 }, 2];
  const twins = [
    { name: 'coral', colour: coral, degrees: 130 },
    { name: 'teal', colour: teal, degrees: 130.1 },
  ];
  return buildScene({
    name: 'Chaos',
    question:
      'There are two double pendulums here, a tenth of a degree apart. For how long will they stay together?',
    gravity: EARTH,
    pucks: twins.flatMap(({ name, colour, degrees }) => [
      bob(`${name}-elbow`, hanging(pivot, length, degrees), 0.24, colour),
      bob(`${name}-tip`, hanging(hanging(pivot, length, degrees), length, 100), 0.32, colour),
    ]),
    pins: [{ id: 'pivot', position: pivot }],
    rods: twins.flatMap(({ name, colour }) => [
      { ...joining('pivot', `${name}-elbow`), length, colour },
      { ...joining(`${name}-elbow`, `${name}-tip`), length, colour },
    ]),
  });
}
