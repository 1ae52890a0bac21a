import type { Vector } from '@puckroom/protocol';
import type { Anchor } from './anchor';

const DAMPING_RATIO = 0.7;
/** In 1/s. Without it, a puck held by its edge whirls round the hand. */
const SPIN_DRAG = 3;

/**
 * A damped spring from a point of a puck to a moving target. It is integrated implicitly, so any
 * number of them may pull on one puck, and its stiffness follows the mass, so all pucks feel alike.
 */
export class Tether {
  constructor(
    private readonly anchor: Anchor,
    public target: Vector,
    /** In rad/s, for the puck alone on this spring. */
    public frequency: number,
  ) {}

  kick(seconds: number): void {
    const { anchor, target, frequency } = this;
    const { body } = anchor;
    const stiffness = body.getMass() * frequency ** 2;
    const resistance = body.getMass() * 2 * DAMPING_RATIO * frequency + stiffness * seconds;
    const impulse = (gap: number, speed: number, mobility: number) =>
      (seconds * (stiffness * gap - resistance * speed)) / (1 + seconds * resistance * mobility);

    anchor.locate();
    anchor.push(impulse(target.x - anchor.x, anchor.vx, anchor.mobility(1, 0)), 0);
    anchor.push(0, impulse(target.y - anchor.y, anchor.vy, anchor.mobility(0, 1)));
    body.setAngularVelocity(body.getAngularVelocity() / (1 + SPIN_DRAG * seconds));
  }
}
