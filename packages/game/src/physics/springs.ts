import type { Spring } from '@puckroom/protocol';
import type { Body } from 'planck';
import { distance } from '../geometry';
import type { Anchor } from './anchor';

/** The impulse with which a damper slows a point: exact decay, so it can never overshoot. */
function dampingImpulse(speed: number, damping: number, mobility: number, seconds: number): number {
  return mobility > 0 ? (speed * Math.expm1(-damping * mobility * seconds)) / mobility : 0;
}

/** A spring as a Hooke force. Box2D's soft joints lose all their energy within a minute. */
export class HookeSpring {
  stiffness: number;

  constructor(
    readonly spec: Spring,
    readonly a: Anchor,
    readonly b: Anchor,
  ) {
    this.stiffness = spec.stiffness;
  }

  get stretch(): number {
    this.a.locate();
    this.b.locate();
    return distance(this.a, this.b) - this.spec.restLength;
  }

  get energy(): number {
    return (this.stiffness * this.stretch ** 2) / 2;
  }

  kick(seconds: number): void {
    const { a, b } = this;
    const { restLength, damping, drag } = this.spec;
    a.locate();
    b.locate();
    if (drag > 0) {
      this.drag(a, seconds);
      this.drag(b, seconds);
    }

    const length = Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
    if (length < 1e-9) return;
    const dx = (b.x - a.x) / length;
    const dy = (b.y - a.y) / length;
    let impulse = -this.stiffness * (length - restLength) * seconds;
    if (damping > 0) {
      const parting = (b.vx - a.vx) * dx + (b.vy - a.vy) * dy;
      impulse += dampingImpulse(parting, damping, a.mobility(dx, dy) + b.mobility(dx, dy), seconds);
    }
    a.push(-impulse * dx, -impulse * dy);
    b.push(impulse * dx, impulse * dy);
  }

  private drag(end: Anchor, seconds: number): void {
    end.push(dampingImpulse(end.vx, this.spec.drag, end.mobility(1, 0), seconds), 0);
    end.push(0, dampingImpulse(end.vy, this.spec.drag, end.mobility(0, 1), seconds));
  }
}

/** For each spring, a bound on the angular frequency at which the bodies at its ends can ring. */
export function ringingFrequencies(springs: readonly HookeSpring[]): number[] {
  const loads = new Map<Body, number>();
  for (const { a, b, stiffness, stretch } of springs) {
    for (const { body, at, inverseMass, inverseInertia } of [a, b]) {
      // Off centre, the tension also swings the body like a pendulum.
      const arm = Math.hypot(at.x, at.y);
      const mobility = inverseMass + inverseInertia * arm * (arm + Math.abs(stretch));
      loads.set(body, (loads.get(body) ?? 0) + stiffness * mobility);
    }
  }
  return springs.map(({ a, b }) => Math.sqrt((loads.get(a.body) ?? 0) + (loads.get(b.body) ?? 0)));
}
