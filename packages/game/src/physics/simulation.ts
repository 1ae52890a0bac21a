import type { Attachment, Pin, Puck, Scene, Vector } from '@puckroom/protocol';
import { DistanceJoint, RevoluteJoint, Settings, World, type Body } from 'planck';
import { clamp, TURN } from '../geometry';
import { STEP_SECONDS } from '../timing';
import { Anchor } from './anchor';
import { noteArrivals, undoLeaps } from './arrivals';
import { createPin, createPuck, createWall } from './bodies';
import { correctBounce } from './bounces';
import { Linkage } from './linkages';
import type { Motion, SimulationState } from './simulation-state';
import { HookeSpring } from './springs';
import { chooseSubSteps, softenUnstable } from './sub-steps';
import { Tether } from './tether';

/** In m/s along each axis, and in rad/s: over three times the most that a scene can start with. */
export const SPEED_LIMIT = 330;
/** In m/s. A puck this slow is lying still, though gravity's last half kick says otherwise. */
const RESTING_SPEED = 1e-4;

/** The ids of two bodies that have begun to touch. */
export type Collision = [string, string];

/**
 * A scene in motion. Each sub-step is velocity Verlet: half a kick from gravity and the springs,
 * then planck moves the bodies and resolves contacts and joints, then the other half. The same
 * scene and the same calls give the same numbers.
 */
export class Simulation {
  gravity: Vector;
  /** Springs too stiff for their pucks' mass, which run at the stiffest that is stable. */
  readonly softenedSprings: readonly string[];

  private readonly world = new World({ allowSleep: false });
  private readonly bodies = new Map<string, Body>();
  private readonly pucksById = new Map<string, Puck>();
  private readonly arrivals = new Map<Body, Motion>();
  private readonly tethers = new Map<Tether, Body>();
  private readonly drivenPins: Pin[];
  private readonly subSteps: number;
  private springs: HookeSpring[];
  private linkages: Linkage[];
  private collisions: Collision[] = [];
  private steps = 0;

  constructor(scene: Scene, state?: SimulationState) {
    Settings.velocityThreshold = 0;
    const world = this.world;
    this.gravity = scene.gravity;
    for (const puck of scene.pucks) this.addPuck(puck);
    for (const pin of scene.pins) this.add(pin.id, createPin(world, pin));
    for (const wall of scene.walls) this.add(wall.id, createWall(world, wall));
    this.drivenPins = scene.pins.filter(({ drive }) => drive);

    for (const { a, b, length } of scene.rods) {
      world.createJoint(new DistanceJoint({ ...this.ends(a, b), length, collideConnected: true }));
    }
    for (const { a, b } of scene.hinges) world.createJoint(new RevoluteJoint(this.ends(a, b)));
    this.linkages = Linkage.among(this.arrivals.keys());

    this.springs = scene.springs.map(
      (spring) => new HookeSpring(spring, this.anchor(spring.a), this.anchor(spring.b)),
    );
    this.subSteps = chooseSubSteps(scene, this.springs);
    this.softenedSprings = softenUnstable(this.springs, STEP_SECONDS / this.subSteps);

    world.on('pre-solve', (contact) => correctBounce(contact, this.arrivals));
    world.on('begin-contact', (contact) => {
      const fixtures = [contact.getFixtureA(), contact.getFixtureB()];
      this.collisions.push(fixtures.map((one) => one.getBody().getUserData()) as Collision);
    });

    this.steps = state?.steps ?? 0;
    for (const { id, ...motion } of state?.bodies ?? []) this.place(id, motion);
  }

  get seconds(): number {
    return this.steps * STEP_SECONDS;
  }

  get pucks(): ReadonlyMap<string, Puck> {
    return this.pucksById;
  }

  get springEnergy(): number {
    return this.springs.reduce((sum, { energy }) => sum + energy, 0);
  }

  /** Advances by `STEP_SECONDS`. */
  step(): Collision[] {
    const seconds = STEP_SECONDS / this.subSteps;
    this.collisions = [];
    for (let subStep = 1; subStep <= this.subSteps; subStep++) {
      this.drivePins(this.seconds + subStep * seconds, seconds);
      for (const tether of this.tethers.keys()) tether.kick(seconds);
      this.kick(seconds / 2);
      this.world.step(seconds);
      // After a leap, the solver must forget the impulses that led to it.
      this.world.setWarmStarting(!undoLeaps(this.arrivals));
      for (const linkage of this.linkages) linkage.keepSwing(this.arrivals, seconds);
      noteArrivals(this.arrivals);
      this.kick(seconds / 2);
    }
    this.steps++;
    return this.collisions;
  }

  motionOf(id: string): Motion {
    const body = this.body(id);
    const { x, y } = body.getPosition();
    const velocity = body.getLinearVelocity();
    return {
      x,
      y,
      angle: body.getAngle(),
      ...(this.isResting(body) ? { vx: 0, vy: 0 } : { vx: velocity.x, vy: velocity.y }),
      spin: body.getAngularVelocity(),
    };
  }

  /** Sets part of a body's motion outright. */
  place(id: string, motion: Partial<Motion>): void {
    const body = this.body(id);
    const { x, y, angle, vx, vy, spin } = { ...this.motionOf(id), ...motion };
    body.setTransform({ x, y }, angle);
    body.setLinearVelocity({ x: vx, y: vy });
    body.setAngularVelocity(spin);
    // planck has wrapped the angle, and the difference must not pass for a leap.
    if (body.isDynamic()) this.arrivals.set(body, { x, y, angle: body.getAngle(), vx, vy, spin });
  }

  /** Gives a puck an impulse, in N·s, through its centre. */
  push(id: string, impulse: Vector): void {
    const body = this.body(id);
    body.applyLinearImpulse(impulse, body.getPosition());
  }

  addPuck(puck: Puck): void {
    this.add(puck.id, createPuck(this.world, puck));
    this.pucksById.set(puck.id, puck);
    this.place(puck.id, {});
  }

  /** Takes the puck's springs, rods, hinges and tethers with it. */
  removePuck(id: string): void {
    if (!this.pucksById.delete(id)) return;
    const body = this.body(id);
    this.springs = this.springs.filter(({ a, b }) => a.body !== body && b.body !== body);
    for (const [tether, held] of this.tethers) if (held === body) this.untether(tether);
    this.arrivals.delete(body);
    this.bodies.delete(id);
    this.world.destroyBody(body);
    if (this.linkages.length > 0) this.linkages = Linkage.among(this.arrivals.keys());
  }

  tether(end: Attachment, target: Vector, frequency: number): Tether {
    const anchor = this.anchor(end);
    const tether = new Tether(anchor, target, frequency);
    this.tethers.set(tether, anchor.body);
    return tether;
  }

  untether(tether: Tether): void {
    this.tethers.delete(tether);
  }

  save(): SimulationState {
    const moving = [...this.bodies].filter(([, body]) => !body.isStatic());
    return { steps: this.steps, bodies: moving.map(([id]) => ({ id, ...this.motionOf(id) })) };
  }

  private add(id: string, body: Body): void {
    if (this.bodies.has(id)) throw new Error(`There is already a body called "${id}".`);
    body.setUserData(id);
    this.bodies.set(id, body);
  }

  private body(id: string): Body {
    const body = this.bodies.get(id);
    if (!body) throw new Error(`There is no body called "${id}".`);
    return body;
  }

  private anchor({ body, at }: Attachment): Anchor {
    return new Anchor(this.body(body), at);
  }

  private ends(a: Attachment, b: Attachment) {
    const [bodyA, bodyB] = [this.body(a.body), this.body(b.body)];
    return { bodyA, bodyB, localAnchorA: a.at, localAnchorB: b.at };
  }

  private isResting(body: Body): boolean {
    const arrival = this.arrivals.get(body);
    if (!arrival || Math.hypot(arrival.vx, arrival.vy) > RESTING_SPEED) return false;
    const { x, y } = body.getLinearVelocity();
    return Math.hypot(x, y) < Math.hypot(this.gravity.x, this.gravity.y) * STEP_SECONDS;
  }

  private drivePins(dueSeconds: number, seconds: number): void {
    for (const { id, position, drive } of this.drivenPins) {
      if (!drive) continue;
      const body = this.body(id);
      const phase = Math.sin((TURN * dueSeconds) / drive.period);
      body.setLinearVelocity({
        x: (position.x + drive.swing.x * phase - body.getPosition().x) / seconds,
        y: (position.y + drive.swing.y * phase - body.getPosition().y) / seconds,
      });
    }
  }

  private kick(seconds: number): void {
    for (const spring of this.springs) spring.kick(seconds);
    for (const body of this.arrivals.keys()) {
      const velocity = body.getLinearVelocity();
      velocity.x = clamp(velocity.x + this.gravity.x * seconds, -SPEED_LIMIT, SPEED_LIMIT);
      velocity.y = clamp(velocity.y + this.gravity.y * seconds, -SPEED_LIMIT, SPEED_LIMIT);
      body.setAngularVelocity(clamp(body.getAngularVelocity(), -SPEED_LIMIT, SPEED_LIMIT));
    }
  }
}
