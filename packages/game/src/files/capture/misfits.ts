import type { Attachment, Scene, Vector } from '@puckroom/protocol';
import { pick, toWorld } from '../../geometry';
import { wallShape } from '../../physics/bodies';
import type { Notes } from '../notes';

/** In m/s. The ends of a hinge that was captured in full swing differ by less. */
const MAX_SLIP = 0.5;

/** Notes what converts exactly, but will not start as a teacher expects. */
export function noteMisfits(scene: Scene, notes: Notes): void {
  noteBuriedPucks(scene, notes);
  noteJerkedHinges(scene, notes);
}

/** The pool captures have a cushion lying across the table, through the balls. */
function noteBuriedPucks({ pucks, walls }: Scene, notes: Notes): void {
  const outlines = walls
    .filter(({ filter }) => !filter)
    .map((wall) => ({ shape: wallShape(wall), pose: { ...wall.position, angle: wall.angle } }));
  for (const { id, position } of pucks) {
    if (pick(outlines, position, 0)) notes.add('Check the walls, as pucks start inside one', id);
  }
}

/** A hinge stops its two ends parting as a sticky collision would, which takes energy. */
function noteJerkedHinges(scene: Scene, notes: Notes): void {
  for (const { id, a, b } of scene.hinges) {
    const [one, other] = [velocityOf(scene, a), velocityOf(scene, b)];
    if (Math.hypot(one.x - other.x, one.y - other.y) <= MAX_SLIP) continue;
    notes.add('Starting speeds pull against a hinge, so the first instant takes some energy', id);
  }
}

function velocityOf({ pucks, walls }: Scene, { body, at }: Attachment): Vector {
  const puck = pucks.find(({ id }) => id === body);
  const { angle = 0, spin = 0 } = puck ?? walls.find(({ id }) => id === body) ?? {};
  const { x = 0, y = 0 } = puck?.velocity ?? {};
  const arm = toWorld({ x: 0, y: 0, angle }, at);
  return { x: x - spin * arm.y, y: y + spin * arm.x };
}
