import type { Shape, StageSize, Vector } from '@puckroom/protocol';

export interface Pose extends Vector {
  angle: number;
}

export const TURN = 2 * Math.PI;

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function keepOnStage({ x, y }: Vector, { width, height }: StageSize): Vector {
  return { x: clamp(x, 0, width), y: clamp(y, 0, height) };
}

/** The same direction, from -π to π. */
export function wrapAngle(angle: number): number {
  return angle - TURN * Math.round(angle / TURN);
}

export function toWorld(pose: Pose, { x, y }: Vector): Vector {
  const cos = Math.cos(pose.angle);
  const sin = Math.sin(pose.angle);
  return { x: pose.x + cos * x - sin * y, y: pose.y + sin * x + cos * y };
}

export function toLocal(pose: Pose, { x, y }: Vector): Vector {
  return toWorld({ x: 0, y: 0, angle: -pose.angle }, { x: x - pose.x, y: y - pose.y });
}

/** From the centre to the furthest point. */
export function outerRadius(shape: Shape): number {
  return shape.kind === 'circle' ? shape.radius : Math.hypot(shape.width, shape.height) / 2;
}

/** Shortens a vector that is longer than `max`. */
export function limitLength({ x, y }: Vector, max: number): Vector {
  const scale = max / Math.max(max, Math.hypot(x, y));
  return { x: x * scale, y: y * scale };
}

function nearestPointIn(shape: Shape, point: Vector): Vector {
  if (shape.kind === 'circle') return limitLength(point, shape.radius);
  return {
    x: clamp(point.x, -shape.width / 2, shape.width / 2),
    y: clamp(point.y, -shape.height / 2, shape.height / 2),
  };
}

export interface Outline {
  shape: Shape;
  pose: Pose;
}

/** The nearest target within `reach` of a point, and the touched point in the target's own frame. */
export function pick<Target extends Outline>(
  targets: Iterable<Target>,
  point: Vector,
  reach: number,
): { target: Target; at: Vector } | null {
  let nearest = null;
  let nearestGap = reach;
  for (const target of targets) {
    const local = toLocal(target.pose, point);
    const at = nearestPointIn(target.shape, local);
    const gap = distance(local, at);
    if (gap > nearestGap) continue;
    nearest = { target, at };
    nearestGap = gap;
  }
  return nearest;
}
