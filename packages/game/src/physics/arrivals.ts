import type { Body } from 'planck';
import type { Motion } from './simulation-state';

/** For each puck, where its last sub-step ended and the velocity that took it there. */
export type Arrivals = ReadonlyMap<Body, Motion>;

export function noteArrivals(arrivals: Arrivals): void {
  for (const [body, arrival] of arrivals) {
    ({ x: arrival.x, y: arrival.y } = body.getPosition());
    ({ x: arrival.vx, y: arrival.vy } = body.getLinearVelocity());
    arrival.angle = body.getAngle();
    arrival.spin = body.getAngularVelocity();
  }
}

/** In metres or radians: more than the speed limit and any honest correction add up to. */
const MAX_LEAP = 4;

/**
 * Joints that contradict each other can make the solver diverge. This stops each puck that has
 * leapt impossibly far, back where it was, and returns whether there was one.
 */
export function undoLeaps(arrivals: Arrivals): boolean {
  let undone = false;
  for (const [body, before] of arrivals) {
    const { x, y } = body.getPosition();
    const turn = body.getAngle() - before.angle;
    const leap = Math.max(Math.abs(x - before.x), Math.abs(y - before.y), Math.abs(turn));
    if (leap <= MAX_LEAP) continue;
    body.setTransform({ x: before.x, y: before.y }, before.angle);
    body.setLinearVelocity({ x: 0, y: 0 });
    body.setAngularVelocity(0);
    undone = true;
  }
  return undone;
}
