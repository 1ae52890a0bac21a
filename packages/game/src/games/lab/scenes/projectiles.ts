import type { Scene, Vector } from '@puckroom/protocol';
import { PUCK_COLOURS } from '../../../scene/colours';
import { fence } from '../../../scene/fence';
import {
  buildScene,
  disc,
  EARTH,
  joining,
  polar,
  scenery,
  SIDE_BY_SIDE,
  spectrum,
  STAGE,
  weighing,
} from './parts';

const { coral, gold, lilac, teal } = PUCK_COLOURS;

/** A straight line of scenery. */
function ray(id: string, from: Vector, degrees: number, length: number, thickness: number) {
  const middle = polar(length / 2, degrees, from);
  return { ...scenery(id, middle, length, thickness), angle: (degrees * Math.PI) / 180 };
}

export function fallingTarget(): Scene {
  const [muzzle, degrees, range] = [{ x: 1.5, y: 1 }, 31, 13.4];
  const target = polar(range, degrees, muzzle);
  const soft = { restitution: 0.4, friction: 0.5, spinDrag: 1 };
  return buildScene({
    name: 'The falling target',
    question:
      'The dart is aimed straight at the target, which drops at the moment of firing. Will the dart pass above it, pass below it, or hit it?',
    gravity: EARTH,
    pucks: [
      { ...disc('dart', muzzle, 0.18, gold), ...soft, mass: 0.2, velocity: polar(13.5, degrees) },
      { ...disc('target', target, 0.5, coral), ...soft },
    ],
    walls: [
      ...fence(STAGE),
      ray('line-of-sight', muzzle, degrees, range, 0.04),
      { ...ray('barrel', muzzle, degrees + 180, 1.1, 0.55), colour: '#7186b4' },
      scenery('mount', { x: 0.95, y: 0.35 }, 1, 0.6),
      scenery('magnet', { x: target.x, y: target.y + 0.8 }, 0.7, 0.6),
    ],
  });
}

export function launchAngles(): Scene {
  const [radius, ground] = [0.3, 0.8];
  const start = { x: 1.2, y: ground + radius + 0.02 };
  const shots = [15, 30, 45, 60, 75].map((degrees, n) => ({ degrees, colour: spectrum(n / 4) }));
  return buildScene({
    name: 'Launch angles',
    question:
      'Five balls leave at the same speed, at 15°, 30°, 45°, 60° and 75°. Which goes furthest? Will any land together?',
    gravity: EARTH,
    pucks: shots.map(({ degrees, colour }) => ({
      ...disc(`ball-${degrees}`, start, radius, colour),
      label: `${degrees}°`,
      velocity: polar(11.5, degrees),
      filter: SIDE_BY_SIDE,
      // Each stays where it lands.
      restitution: 0,
      friction: 10,
      rotates: false,
    })),
    walls: [
      ...fence(STAGE).filter(({ id }) => id !== 'floor'),
      { id: 'sand', position: { x: 8, y: 0 }, width: 18, height: 2 * ground, friction: 10 },
      ...shots.map(({ degrees, colour }) => ({
        ...ray(`aim-${degrees}`, start, degrees, 2.2, 0.06),
        colour,
      })),
    ],
  });
}

export function tumblingPair(): Scene {
  const [light, heavy] = [
    { ...disc('light', { x: 1.8, y: 3.6 }, 0.42, teal), velocity: { x: 9.6, y: 3.5 } },
    { ...disc('heavy', { x: 1.8, y: 1.6 }, 0.62, lilac), velocity: { x: 0.2, y: 3.5 } },
  ];
  return buildScene({
    name: 'Centre of mass',
    question:
      'Two pucks on a spring are thrown spinning, on the Moon. Their paths loop and wobble. Is there a point whose path is simple?',
    gravity: { x: 0, y: -1.6 },
    pucks: [
      { ...light, ...weighing(1), restitution: 0.8 },
      { ...heavy, ...weighing(3), restitution: 0.8 },
    ],
    springs: [{ ...joining('light', 'heavy'), stiffness: 120, restLength: 1.7 }],
    walls: fence(STAGE),
  });
}
