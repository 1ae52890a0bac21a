import type { Vector } from '@puckroom/protocol';
import type { Body } from 'planck';

/**
 * A point fixed in a body, through which impulses act. Springs use it thousands of times a second,
 * so it allocates nothing.
 */
export class Anchor {
  /** Zero for pins and walls, which nothing moves. */
  readonly inverseMass: number;
  readonly inverseInertia: number;
  /** The point in the world, and from the body's centre, as of the last `locate`. */
  x = 0;
  y = 0;
  armX = 0;
  armY = 0;

  constructor(
    readonly body: Body,
    readonly at: Vector,
  ) {
    this.inverseMass = body.isDynamic() ? 1 / body.getMass() : 0;
    this.inverseInertia = body.getInertia() > 0 ? 1 / body.getInertia() : 0;
    this.locate();
  }

  get vx(): number {
    return this.body.getLinearVelocity().x - this.body.getAngularVelocity() * this.armY;
  }

  get vy(): number {
    return this.body.getLinearVelocity().y + this.body.getAngularVelocity() * this.armX;
  }

  locate(): void {
    const { p, q } = this.body.getTransform();
    this.armX = q.c * this.at.x - q.s * this.at.y;
    this.armY = q.s * this.at.x + q.c * this.at.y;
    this.x = p.x + this.armX;
    this.y = p.y + this.armY;
  }

  /** The speed that the point gains along a unit direction, for each unit of impulse along it. */
  mobility(dx: number, dy: number): number {
    return this.inverseMass + this.inverseInertia * (this.armX * dy - this.armY * dx) ** 2;
  }

  push(impulseX: number, impulseY: number): void {
    if (this.inverseMass === 0) return;
    const velocity = this.body.getLinearVelocity();
    velocity.x += impulseX * this.inverseMass;
    velocity.y += impulseY * this.inverseMass;
    const turn = (this.armX * impulseY - this.armY * impulseX) * this.inverseInertia;
    this.body.setAngularVelocity(this.body.getAngularVelocity() + turn);
  }
}
