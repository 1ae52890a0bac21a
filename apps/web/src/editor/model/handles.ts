import { distance, toLocal, toWorld } from '@puckroom/game/view';
import type { Puck, Scene, Vector, Wall } from '@puckroom/protocol';
import { pivotOf, placeHinge, refit, rotate } from './arrange';
import { minus, plus, snap, snapPoint, times, within, type Grid } from './measures';
import {
  bodyNamed,
  isBody,
  isPin,
  isPuck,
  isRod,
  mapParts,
  outlineOf,
  pointOf,
  type Connector,
  type Part,
} from './parts';
import { attachmentAt } from './picking';

/** A velocity's arrow reaches to where its puck would be after this long. */
export const ARROW_SECONDS = 0.5;

/** A grip on the one selected part. `drag` gives the scene with the grip at another point. */
export interface Handle {
  kind: 'size' | 'turn' | 'velocity' | 'end';
  at: Vector;
  drag: (to: Vector) => Scene;
}

/** `reach` is a fingertip in metres, which keeps the grips clear of a small body. */
export function handlesOf(scene: Scene, part: Part, reach: number, grid: Grid): Handle[] {
  if (isBody(part)) return isPin(part) ? [] : solidHandles(scene, part, reach, grid);
  if (isRod(part) || 'stiffness' in part) return endHandles(scene, part, reach, grid);

  // A hinge on a pin goes where the pin is moved.
  if ([part.a, part.b].some(({ body }) => isPin(bodyNamed(scene, body)))) return [];
  const drag = (to: Vector) => replace(scene, placeHinge(scene, part, snapPoint(to, grid)));
  return [{ kind: 'end', at: pointOf(scene, part.a), drag }];
}

function replace(scene: Scene, changed: Part): Scene {
  return mapParts(scene, (part) => (part.id === changed.id ? changed : part));
}

function endHandles(scene: Scene, connector: Connector, reach: number, grid: Grid): Handle[] {
  return (['a', 'b'] as const).map((end) => ({
    kind: 'end',
    at: pointOf(scene, connector[end]),
    drag(point) {
      const attachment = attachmentAt(scene, { point, reach }, grid);
      const moved = { ...connector, ...(attachment && { [end]: attachment }) };
      return moved.a.body === moved.b.body ? scene : refit(scene, replace(scene, moved));
    },
  }));
}

function solidHandles(scene: Scene, body: Puck | Wall, reach: number, grid: Grid): Handle[] {
  const { shape, pose } = outlineOf(body);
  const round = shape.kind === 'circle';
  const half = round ? { x: shape.radius, y: shape.radius } : times(sidesOf(shape), 0.5);
  const gap = 1.5 * reach;

  function resized(to: Vector): Part {
    const local = toLocal(pose, to);
    if (round && isPuck(body)) {
      const radius = within('radius', snap(distance(to, pose) - gap, grid.length / 2));
      return { ...body, shape: { kind: 'circle', radius } };
    }
    const side = (extent: number) => within('side', snap(2 * (extent - gap), grid.length));
    const sides = { width: side(local.x), height: side(-local.y) };
    return isPuck(body)
      ? { ...body, shape: { kind: 'rectangle', ...sides } }
      : { ...body, ...sides };
  }

  const pivot = pivotOf(scene, [body.id]);
  const bearing = ({ x, y }: Vector) => Math.atan2(y - pivot.y, x - pivot.x);
  const top = toWorld(pose, { x: 0, y: half.y + 2 * gap });
  function turned(to: Vector): Scene {
    const angle = snap(body.angle + bearing(to) - bearing(top), grid.angle);
    return rotate(scene, [body.id], angle - body.angle);
  }

  const corner = toWorld(pose, { x: half.x + gap, y: round ? 0 : -half.y - gap });
  const left = toWorld(pose, { x: -half.x - gap, y: 0 });
  return [
    { kind: 'size', at: corner, drag: (to) => replace(scene, resized(to)) },
    { kind: 'turn', at: top, drag: turned },
    ...(isPuck(body) ? [velocityHandle(scene, body, left, reach, grid)] : []),
  ];
}

const sidesOf = ({ width, height }: { width: number; height: number }) => ({ x: width, y: height });

/** At the arrow's tip, or parked beside a puck whose arrow is too short to take hold of. */
function velocityHandle(
  scene: Scene,
  puck: Puck,
  parked: Vector,
  reach: number,
  grid: Grid,
): Handle {
  const isShort = (tip: Vector) => distance(tip, puck.position) < reach;
  const tip = plus(puck.position, times(puck.velocity, ARROW_SECONDS));
  return {
    kind: 'velocity',
    at: isShort(tip) ? parked : tip,
    drag(to) {
      const arrow = snapPoint(minus(to, puck.position), grid);
      const { x, y } = times(arrow, isShort(to) ? 0 : 1 / ARROW_SECONDS);
      const velocity = { x: within('velocity', x), y: within('velocity', y) };
      return replace(scene, { ...puck, velocity });
    },
  };
}
