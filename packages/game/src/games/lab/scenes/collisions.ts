import type { PuckDraft, Scene } from '@puckroom/protocol';
import { PUCK_COLOURS } from '../../../scene/colours';
import { fence } from '../../../scene/fence';
import { beam, buildScene, disc, EARTH, hanging, joining, scenery, STAGE, weighing } from './parts';

const { blue, coral, gold, green, lilac, teal } = PUCK_COLOURS;

export function headOn(): Scene {
  const lanes = [
    { name: 'equal', y: 7.2, mass: 1, restitution: 1, colours: [blue, teal] },
    { name: 'heavy', y: 4.5, mass: 3, restitution: 1, colours: [blue, lilac] },
    { name: 'sticky', y: 1.8, mass: 1, restitution: 0, colours: [coral, gold] },
  ] as const;
  return buildScene({
    name: 'Head-on collisions',
    question:
      'The top two pairs bounce and the bottom pair sticks. What will each puck do? What is the same afterwards in every lane?',
    pucks: lanes.flatMap(({ name, y, mass, restitution, colours }) => [
      {
        ...disc(`${name}-striker`, { x: 3, y }, 0.55, colours[0]),
        ...weighing(1),
        restitution,
        velocity: { x: 2, y: 0 },
      },
      {
        ...disc(`${name}-target`, { x: 8, y }, 0.55 * Math.sqrt(mass), colours[1]),
        ...weighing(mass),
        restitution,
      },
    ]),
    walls: [
      ...fence(STAGE),
      ...[3.15, 5.85].map((y, n) => ({
        id: `kerb-${n + 1}`,
        position: { x: 8, y },
        width: 16,
        height: 0.08,
      })),
    ],
  });
}

export function glancingBlow(): Scene {
  return buildScene({
    name: 'A glancing blow',
    question:
      'One puck clips another of the same mass. At what angle do they part? Does it matter where it hits?',
    pucks: [
      { ...disc('striker', { x: 2, y: 4.9 }, 0.6, gold), ...weighing(1), velocity: { x: 2, y: 0 } },
      { ...disc('target', { x: 7.5, y: 4.1 }, 0.6, green), ...weighing(1) },
    ],
    walls: fence(STAGE),
  });
}

export function cradle(): Scene {
  const [length, radius] = [5, 0.55];
  // Balls that touched would be solved as one lump. With a gap, they collide a pair at a time.
  const spacing = 2 * radius + 0.006;
  const balls = [coral, gold, green, teal, blue].map((colour, index) => {
    const pin = { id: `pin-${index + 1}`, position: { x: 8 + (index - 2) * spacing, y: 7.8 } };
    const position = hanging(pin.position, length, index === 0 ? -40 : 0);
    const puck = { ...disc(`ball-${index + 1}`, position, radius, colour), rotates: false };
    return { pin, puck, rod: { ...joining(pin.id, puck.id), length } };
  });
  return buildScene({
    name: 'Newton’s cradle',
    question:
      'One ball swings in. Why does one swing out, and not two at half the speed? What if you lift two?',
    gravity: EARTH,
    pucks: balls.map(({ puck }) => puck),
    pins: balls.map(({ pin }) => pin),
    rods: balls.map(({ rod }) => rod),
    walls: [
      beam(7.8, 7.6),
      scenery('left-post', { x: 4.35, y: 4.4 }, 0.16, 6.8),
      scenery('right-post', { x: 11.65, y: 4.4 }, 0.16, 6.8),
      scenery('base', { x: 8, y: 1 }, 9, 0.4),
    ],
  });
}

export function piBlocks(): Scene {
  // The blocks hover over the floor, so that every collision is one of those that count.
  const block = (id: string, x: number, side: number, colour: string): PuckDraft => ({
    id,
    colour,
    position: { x, y: 2.03 + side / 2 },
    shape: { kind: 'rectangle', width: side, height: side },
    rotates: false,
    grabbable: false,
  });
  return buildScene({
    name: 'Blocks that count pi',
    question:
      'A 100 kg block slides into a 1 kg block, and no energy is lost. How many collisions will there be in all?',
    pucks: [
      // Behind a block of 10,000 kg it reaches 100 m/s, in a gap of a few centimetres.
      { ...block('small', 6, 1.1, gold), ...weighing(1), bullet: true },
      { ...block('large', 10.5, 3, blue), ...weighing(100), velocity: { x: -1, y: 0 } },
    ],
    walls: [
      { id: 'wall', position: { x: 0.5, y: 4.5 }, width: 2, height: 10 },
      { id: 'floor', position: { x: 49, y: 0.5 }, width: 100, height: 3 },
    ],
  });
}
