import type { Body } from 'planck';
import type { Pose } from '../geometry';
import type { Arrivals } from './arrivals';

/** In metres or radians. A larger pull is a joint being assembled, not a curved path. */
const MAX_PULL = 0.002;

/**
 * Pucks that are joined to each other, or to something fixed, by rods and hinges.
 *
 * Box2D moves such a body along its tangent and pulls it back onto its arc, but never turns its
 * velocity, which costs a pendulum a sixth of its energy in a minute. In RATTLE, which conserves
 * energy, that pull counts as velocity, and acts along the joints as they lay before the move. The
 * pull of the sub-step before is just that.
 */
export class Linkage {
  private lastPulls: (Pose & { body: Body })[] = [];

  private constructor(private readonly bodies: readonly Body[]) {}

  static among(pucks: Iterable<Body>): Linkage[] {
    const linkages: Linkage[] = [];
    for (const puck of pucks) {
      if (!puck.getJointList() || linkages.some(({ bodies }) => bodies.includes(puck))) continue;
      const members = new Set([puck]);
      for (const member of members) {
        for (let edge = member.getJointList(); edge; edge = edge.next) {
          if (edge.other?.isDynamic()) members.add(edge.other);
        }
      }
      linkages.push(new Linkage([...members]));
    }
    return linkages;
  }

  /** Call straight after the world has stepped. */
  keepSwing(arrivals: Arrivals, seconds: number): void {
    // The push out of a contact is no part of the motion.
    const pulls = this.bodies.some(isTouching) ? [] : this.pulls(arrivals, seconds);
    for (const { body, x, y, angle } of this.lastPulls) {
      body.getLinearVelocity().x += x / seconds;
      body.getLinearVelocity().y += y / seconds;
      body.setAngularVelocity(body.getAngularVelocity() + angle / seconds);
    }
    const slight = pulls.every(({ x, y, angle }) => x ** 2 + y ** 2 + angle ** 2 < MAX_PULL ** 2);
    this.lastPulls = slight ? pulls : [];
  }

  /** How far each body is from where its velocity alone took it. */
  private pulls(arrivals: Arrivals, seconds: number) {
    return this.bodies.flatMap((body) => {
      const before = arrivals.get(body);
      if (!before) return [];
      const velocity = body.getLinearVelocity();
      return {
        body,
        x: body.getPosition().x - before.x - velocity.x * seconds,
        y: body.getPosition().y - before.y - velocity.y * seconds,
        angle: body.getAngle() - before.angle - body.getAngularVelocity() * seconds,
      };
    });
  }
}

function isTouching(body: Body): boolean {
  for (let edge = body.getContactList(); edge; edge = edge.next) {
    if (edge.contact.isTouching()) return true;
  }
  return false;
}
