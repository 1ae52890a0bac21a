import { clamp, distance, pick } from '@puckroom/game/view';
import { zeroVector, type Attachment, type Scene, type Vector } from '@puckroom/protocol';
import { snapPoint, type Grid } from './measures';
import { isBody, outlineOf, partsById, pointOf, type Body, type Part } from './parts';

/** Where a pointer is, and how near counts as touching, in metres. */
export interface Touch {
  point: Vector;
  reach: number;
}

function gapToLine(point: Vector, from: Vector, to: Vector): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx ** 2 + dy ** 2 || 1);
  const share = clamp(along, 0, 1);
  return distance(point, { x: from.x + share * dx, y: from.y + share * dy });
}

/** All that is under a pointer, the likeliest first. */
export function partsAt(scene: Scene, { point, reach }: Touch): Part[] {
  const near = (bodies: readonly Body[], gap: number) =>
    bodies.filter((body) => pick([outlineOf(body)], point, gap)).reverse();
  const connectors = [...scene.hinges, ...scene.rods, ...scene.springs].filter(
    ({ a, b }) => gapToLine(point, pointOf(scene, a), pointOf(scene, b)) <= reach,
  );
  const found = [
    ...near(scene.pins, reach),
    ...near(scene.pucks, reach / 4),
    ...connectors,
    ...near(scene.pucks, reach),
    ...near(scene.walls, reach / 2),
  ];
  return [...new Set(found)];
}

/** The bodies whose centres are in a box. */
export function bodiesIn(scene: Scene, from: Vector, to: Vector): Body[] {
  const between = (axis: keyof Vector, point: Vector) =>
    (point[axis] - from[axis]) * (point[axis] - to[axis]) <= 0;
  return [...partsById(scene).values()]
    .filter(isBody)
    .filter(({ position }) => between('x', position) && between('y', position));
}

/** The point of a body that a pointer means: near the middle, it means the middle. */
export function attachmentOn(body: Body, { point, reach }: Touch, grid: Grid): Attachment {
  const outline = outlineOf(body);
  const { shape } = outline;
  const across = shape.kind === 'circle' ? 2 * shape.radius : Math.min(shape.width, shape.height);
  const at = pick([outline], point, Infinity)?.at ?? zeroVector();
  const central = Math.hypot(at.x, at.y) < Math.max(reach, across / 4);
  return { body: body.id, at: central ? zeroVector() : snapPoint(at, grid) };
}

export function attachmentAt(scene: Scene, touch: Touch, grid: Grid): Attachment | undefined {
  const body = partsAt(scene, touch).find(isBody);
  return body && attachmentOn(body, touch, grid);
}
