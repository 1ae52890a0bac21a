import type { Vector } from '@puckroom/protocol';
import type { Body, Contact } from 'planck';
import { clamp } from '../geometry';
import type { Arrivals } from './arrivals';
import type { Motion } from './simulation-state';

/**
 * Box2D bounces a body with the speed that this sub-step's forces have already added, so elastic
 * balls climb and resting ones tremble. Its cure, no bounce below 1 m/s, is wrong in a physics
 * lesson. This scales the restitution to return only the speed with which the bodies arrived.
 */
export function correctBounce(contact: Contact, arrivals: Arrivals): void {
  contact.resetRestitution();
  const restitution = contact.getRestitution();
  if (restitution === 0) return;
  const manifold = contact.getWorldManifold(null);
  const point = manifold?.points[0];
  if (!manifold || !point) return;

  const speedsOf = (body: Body) => speedsAlong(manifold.normal, point, body, arrivals.get(body));
  const a = speedsOf(contact.getFixtureA().getBody());
  const b = speedsOf(contact.getFixtureB().getBody());
  const closing = a.now - b.now;
  if (closing > 0) contact.setRestitution(restitution * clamp((a.then - b.then) / closing, 0, 1));
}

function speedsAlong(normal: Vector, point: Vector, body: Body, arrival?: Motion) {
  const { x, y } = body.getPosition();
  const lever = (point.x - x) * normal.y - (point.y - y) * normal.x;
  const along = (vx: number, vy: number, spin: number) =>
    vx * normal.x + vy * normal.y + spin * lever;

  const velocity = body.getLinearVelocity();
  const now = along(velocity.x, velocity.y, body.getAngularVelocity());
  // A body that has moved on is colliding in mid-flight, where no force has acted since.
  const justArrived = arrival?.x === x && arrival.y === y;
  return { now, then: justArrived ? along(arrival.vx, arrival.vy, arrival.spin) : now };
}
