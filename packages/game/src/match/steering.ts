import type { Vector } from '@puckroom/protocol';
import { distance, limitLength } from '../geometry';

export const STILL: Vector = { x: 0, y: 0 };

export const lengthOf = ({ x, y }: Vector) => Math.hypot(x, y);
export const headingOf = ({ x, y }: Vector) => Math.atan2(y, x);
export const offset = (from: Vector, to: Vector): Vector => ({
  x: to.x - from.x,
  y: to.y - from.y,
});

/** The point that lies `length` from another, in a direction. */
export function along(from: Vector, heading: number, length: number): Vector {
  return { x: from.x + Math.cos(heading) * length, y: from.y + Math.sin(heading) * length };
}

/** The tilt of a stick that goes to a point, and eases off in the last metre. */
export function tiltTowards(from: Vector, to: Vector): Vector {
  return limitLength(offset(from, to), 1);
}

export function nearest<Point extends Vector>(from: Vector, points: Iterable<Point>): Point | null {
  let best = null;
  for (const point of points) {
    if (!best || distance(from, point) < distance(from, best)) best = point;
  }
  return best;
}
