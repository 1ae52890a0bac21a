import { fence } from '@puckroom/game';
import { distance, toLocal, toWorld, wrapAngle } from '@puckroom/game/view';
import type { Hinge, Rod, Scene, StageSize, Vector } from '@puckroom/protocol';
import { centreOf, minus, plus, tidy, times, within } from './measures';
import {
  bodyNamed,
  isBody,
  isPin,
  isPuck,
  mapParts,
  partsNamed,
  pointOf,
  poseOf,
  spanOf,
  type Body,
} from './parts';

/** In metres. Less than this is rounding, not movement. */
const STILL = 1e-8;

/**
 * Fits rods and hinges to where an edit has put their ends, or they would snap the bodies back as
 * the scene starts. Springs are left alone: moving a puck is how one is stretched.
 */
export function refit(before: Scene, after: Scene): Scene {
  const rods = after.rods.map((rod, index) => {
    const span = spanOf(after, rod);
    const kept = Math.abs(span - spanOf(before, before.rods[index] ?? rod)) < STILL;
    return kept ? rod : { ...rod, length: within('rodLength', span) };
  });
  const hinges = after.hinges.map((hinge, index) => {
    const gap = spanOf(after, hinge);
    if (Math.abs(gap - spanOf(before, before.hinges[index] ?? hinge)) < STILL) return hinge;
    const leader = isPuck(bodyNamed(after, hinge.b.body)) ? hinge.a : hinge.b;
    return placeHinge(after, hinge, pointOf(after, leader));
  });
  return { ...after, rods, hinges };
}

export function placeHinge(scene: Scene, hinge: Hinge, point: Vector): Hinge {
  const endOn = (body: string) => {
    const { x, y } = toLocal(poseOf(bodyNamed(scene, body)), point);
    return { body, at: { x: tidy(x), y: tidy(y) } };
  };
  return { ...hinge, a: endOn(hinge.a.body), b: endOn(hinge.b.body) };
}

function changeBodies(scene: Scene, ids: readonly string[], change: (body: Body) => Body): Scene {
  const chosen = new Set(ids);
  const changed = mapParts(scene, (part) =>
    isBody(part) && chosen.has(part.id) ? change(part) : part,
  );
  return refit(scene, changed);
}

export function move(scene: Scene, ids: readonly string[], by: Vector): Scene {
  return changeBodies(scene, ids, (body) => ({ ...body, position: plus(body.position, by) }));
}

/** What hangs from one hinge turns about it, and anything else about its own middle. */
export function pivotOf(scene: Scene, ids: readonly string[]): Vector {
  const [hinge, another] = scene.hinges.filter(
    ({ a, b }) => ids.includes(a.body) !== ids.includes(b.body),
  );
  if (hinge && !another) return pointOf(scene, hinge.a);
  const bodies = partsNamed(scene, ids).filter(isBody);
  return centreOf(bodies.map(({ position }) => position));
}

export function rotate(scene: Scene, ids: readonly string[], angle: number): Scene {
  const pivot = pivotOf(scene, ids);
  return changeBodies(scene, ids, (body) => ({
    ...body,
    position: plus(pivot, toWorld({ x: 0, y: 0, angle }, minus(body.position, pivot))),
    ...('angle' in body && { angle: tidy(wrapAngle(body.angle + angle)) }),
  }));
}

/** Slides one end along the rod: a puck before a pin, and a pin before a wall. */
export function setRodLength(scene: Scene, rod: Rod, length: number): Scene {
  const freedom = (id: string) => [isPin, isPuck].findIndex((is) => is(bodyNamed(scene, id)));
  const [fixed, free] = freedom(rod.a.body) > freedom(rod.b.body) ? [rod.b, rod.a] : [rod.a, rod.b];
  const [from, to] = [pointOf(scene, fixed), pointOf(scene, free)];
  const span = distance(from, to);
  const direction = span > STILL ? times(minus(to, from), 1 / span) : { x: 0, y: -1 };
  const moved = move(scene, [free.body], times(direction, length - span));
  return {
    ...moved,
    rods: moved.rods.map((one) => (one.id === rod.id ? { ...one, length } : one)),
  };
}

/** The walls round the stage follow it, unless they have been moved. */
export function resizeStage(scene: Scene, size: StageSize): Scene {
  const [before, after] = [fence(scene.size), fence(size)];
  const walls = scene.walls.map((wall) => {
    const side = before.findIndex(
      ({ id, position }) => id === wall.id && distance(position, wall.position) < STILL,
    );
    const { position, width, height } = after[side] ?? wall;
    return { ...wall, position, width, height };
  });
  return refit(scene, { ...scene, size, walls });
}
