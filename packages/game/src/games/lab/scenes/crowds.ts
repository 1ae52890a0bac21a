import type { Scene } from '@puckroom/protocol';
import { distance } from '../../../geometry';
import { seededRandom } from '../../../random';
import { PUCK_COLOURS } from '../../../scene/colours';
import { fence } from '../../../scene/fence';
import { buildScene, disc, EARTH, joining, polar, scenery, spectrum, STAGE } from './parts';

const { blue, coral, gold } = PUCK_COLOURS;

function grid(columns: number, rows: number) {
  return Array.from({ length: columns * rows }, (_, index) => ({
    column: index % columns,
    row: Math.floor(index / columns),
  }));
}

export function gas(): Scene {
  const random = seededRandom(7);
  const side = (name: string, left: number, speed: number, colour: string) =>
    grid(6, 7).map(({ column, row }, index) => {
      const position = {
        x: left + column * 1.1 + random() / 2,
        y: 0.8 + row * 1.15 + random() / 2,
      };
      return {
        ...disc(`${name}-${index + 1}`, position, 0.19, colour),
        mass: 0.1,
        velocity: polar(speed, 360 * random()),
      };
    });
  const partition = (id: string, y: number) => ({
    id,
    position: { x: 8, y },
    width: 0.2,
    height: 2.6,
  });
  return buildScene({
    name: 'A gas',
    question:
      'A hot gas meets a cold one. What happens to their speeds? Will they ever sort themselves out again?',
    pucks: [...side('hot', 1, 4, coral), ...side('cold', 9, 0.6, blue)],
    walls: [...fence(STAGE), partition('lower-partition', 1.3), partition('upper-partition', 7.7)],
  });
}

export function jelly(): Scene {
  const [columns, rows, spacing] = [7, 4, 0.85];
  const beads = grid(columns, rows).map(({ column, row }, index) => {
    const position = { x: 2 + column * spacing, y: 5.4 + row * spacing };
    return {
      ...disc(`bead-${index + 1}`, position, 0.27, spectrum(column / (columns - 1))),
      mass: 0.25,
      restitution: 0.2,
      friction: 0.1,
      rotates: false,
    };
  });
  return buildScene({
    name: 'Jelly',
    question:
      'A jelly is nothing but masses and springs. It falls, wobbles and comes to rest. Where has its energy gone?',
    gravity: EARTH,
    pucks: beads,
    springs: beads.flatMap((bead, index) =>
      beads.slice(index + 1).flatMap((other) => {
        const restLength = distance(bead.position, other.position);
        if (restLength > 1.5 * spacing) return [];
        return { ...joining(bead.id, other.id), restLength, stiffness: 150, damping: 0.5 };
      }),
    ),
    walls: [
      ...fence(STAGE),
      { id: 'ramp', position: { x: 3.24, y: -0.29 }, width: 11, height: 3.6, angle: -0.33 },
    ],
  });
}

export function tugOfWar(): Scene {
  const teams = [
    { name: 'coral', colour: coral, direction: -1 },
    { name: 'blue', colour: blue, direction: 1 },
  ].map(({ name, colour, direction }) => {
    const ring = disc(`${name}-ring`, { x: 8 + 2 * direction, y: 4.5 }, 0.25, colour);
    const handles = [-56, -28, 0, 28, 56].map((degrees, index) => {
      const position = polar(2.4 * direction, degrees, ring.position);
      return disc(`${name}-${index + 1}`, position, 0.42, colour);
    });
    const goal = scenery(`${name}-line`, { x: 8 + 1.2 * direction, y: 4.5 }, 0.05, 8.8);
    return { ring, handles, colour, goal: { ...goal, colour } };
  });
  const knot = { ...disc('knot', { x: 8, y: 4.5 }, 0.5, gold), mass: 10, grabbable: false };
  return buildScene({
    name: 'Tug of war',
    question:
      'Take a handle and pull the gold knot over your line. When the knot stands still, is no one pulling?',
    pucks: [
      knot,
      ...teams.flatMap(({ ring, handles }) => [{ ...ring, grabbable: false }, ...handles]),
    ].map((puck) => ({ ...puck, drag: 2, spinDrag: 2, restitution: 0.3 })),
    springs: teams.flatMap(({ ring, handles, colour }) => [
      { ...joining('knot', ring.id), stiffness: 300, restLength: 2, damping: 4 },
      ...handles.map(({ id }) => ({
        ...joining(ring.id, id),
        stiffness: 30,
        restLength: 2.4,
        colour,
      })),
    ]),
    walls: [...fence(STAGE), ...teams.map(({ goal }) => goal)],
  });
}
