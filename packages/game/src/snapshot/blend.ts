import type { Vector } from '@puckroom/protocol';
import { wrapAngle } from '../geometry';
import type { BodyState, TimedPicture } from './picture';

function blendPoint<Point extends Vector>(
  from: Vector | undefined,
  to: Point,
  part: number,
): Point {
  if (!from) return to;
  return { ...to, x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
}

function blendBody<Body extends BodyState>(from: Body | undefined, to: Body, part: number): Body {
  if (!from || from === to) return to;
  const body = blendPoint(from, to, part);
  body.angle = from.angle + wrapAngle(to.angle - from.angle) * part;
  return body;
}

/** The picture at a time between two, or a little past the second. Only motion is blended. */
export function blend(from: TimedPicture, to: TimedPicture, timeMs: number): TimedPicture {
  const part = (timeMs - from.timeMs) / (to.timeMs - from.timeMs);
  const sprites = new Map(from.sprites.map((sprite) => [sprite.id, sprite]));
  const cursors = new Map(from.cursors.map((cursor) => [cursor.slot, cursor]));
  return {
    timeMs,
    measures: to.measures,
    bodies: to.bodies.map((body, index) => blendBody(from.bodies[index], body, part)),
    sprites: to.sprites.map((sprite) => blendBody(sprites.get(sprite.id), sprite, part)),
    cursors: to.cursors.map((cursor) => blendPoint(cursors.get(cursor.slot), cursor, part)),
  };
}
