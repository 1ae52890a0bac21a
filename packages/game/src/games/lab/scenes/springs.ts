import type { Scene } from '@puckroom/protocol';
import { TURN } from '../../../geometry';
import { PUCK_COLOURS } from '../../../scene/colours';
import { fence } from '../../../scene/fence';
import { beam, buildScene, disc, EARTH, joining, scenery, STAGE, weighing } from './parts';

const { blue, coral, gold, green, lilac, teal } = PUCK_COLOURS;

export function massOnSpring(): Scene {
  const [stiffness, restLength, top] = [16, 2.8, 8.3];
  const bobs = [
    { id: 'nudged', x: 4, mass: 1, pull: 0.5, colour: teal },
    { id: 'pulled', x: 8, mass: 1, pull: 1.5, colour: gold },
    { id: 'heavy', x: 12, mass: 4, pull: 1.5, colour: coral },
  ];
  return buildScene({
    name: 'A mass on a spring',
    question:
      'The three springs are alike. Which changes the time for one bounce: pulling further, or hanging more mass?',
    gravity: EARTH,
    pucks: bobs.map(({ id, x, mass, pull, colour }) => {
      const y = top - restLength + (mass * EARTH.y) / stiffness - pull;
      return { ...disc(id, { x, y }, 0.5 * Math.cbrt(mass), colour), ...weighing(mass) };
    }),
    pins: bobs.map(({ id, x }) => ({ id: `${id}-hook`, position: { x, y: top } })),
    springs: bobs.map(({ id }) => ({ ...joining(`${id}-hook`, id), stiffness, restLength })),
    walls: [...fence(STAGE), beam(top, 11)],
  });
}

export function coupledOscillators(): Scene {
  const cart = (id: string, x: number, colour: string) => ({
    id,
    colour,
    position: { x, y: 4.5 },
    shape: { kind: 'rectangle', width: 1.5, height: 1.5 } as const,
    rotates: false,
    ...weighing(1),
  });
  const side = (body: string, x: number) => ({ body, at: { x, y: 0 } });
  const rail = (id: string, y: number) => ({ id, position: { x: 8, y }, width: 15, height: 0.16 });
  return buildScene({
    name: 'Coupled oscillators',
    question:
      'Only the left cart is pulled aside, and a weak spring joins it to the right one. Where will its energy be in ten seconds? And in twenty?',
    pucks: [cart('left', 3.6, coral), cart('right', 11, teal)],
    walls: [
      { id: 'left-post', position: { x: 0.5, y: 4.5 }, width: 0.5, height: 3 },
      { id: 'right-post', position: { x: 15.5, y: 4.5 }, width: 0.5, height: 3 },
      rail('lower-rail', 3.62),
      rail('upper-rail', 5.38),
    ],
    // The two modes have periods of 2 s and 20/11 s, so they beat every 20 s.
    springs: [
      {
        id: 'left-spring',
        a: side('left-post', 0.25),
        b: side('left', -0.75),
        stiffness: 9.87,
        restLength: 3.5,
      },
      {
        id: 'coupling',
        a: side('left', 0.75),
        b: side('right', -0.75),
        stiffness: 1.036,
        restLength: 4.5,
        colour: gold,
      },
      {
        id: 'right-spring',
        a: side('right', 0.75),
        b: side('right-post', -0.25),
        stiffness: 9.87,
        restLength: 3.5,
      },
    ],
  });
}

export function resonance(): Scene {
  const [period, top, hang] = [1.6, 8.2, 4];
  const stiffness = 2 * (TURN / period) ** 2;
  const bobs = [blue, teal, green, gold, lilac].map((colour, index) => ({
    id: `bob-${index + 1}`,
    x: 3 + 2.5 * index,
    mass: 2 ** (index - 1),
    colour,
  }));
  return buildScene({
    name: 'Resonance',
    question:
      'Five springs that are alike get the same small shake, once every 1.6 seconds. Which mass will swing the most?',
    pucks: bobs.map(({ id, x, mass, colour }) => ({
      ...disc(id, { x, y: top - hang }, 0.5 * mass ** 0.25, colour),
      ...weighing(mass),
      drag: 0.25,
    })),
    pins: bobs.map(({ id, x }) => ({
      id: `${id}-shaker`,
      position: { x, y: top },
      drive: { swing: { x: 0, y: 0.15 }, period },
    })),
    springs: bobs.map(({ id }) => ({
      ...joining(`${id}-shaker`, id),
      stiffness,
      restLength: hang,
    })),
    walls: [...fence(STAGE), scenery('rest-line', { x: 8, y: top - hang }, 13, 0.03)],
  });
}
