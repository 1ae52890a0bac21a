import type { Vector } from '@puckroom/protocol';
import { clamp, toLocal, toWorld } from '../../geometry';
import { BUTTONS, type Input } from '../../input';
import { Skater } from '../../match/skater';
import { lengthOf, nearest, tiltTowards } from '../../match/steering';
import type { Simulation } from '../../physics/simulation';
import { STEP_SECONDS } from '../../timing';
import { PUCK_RADIUS, type Goal } from './view';

const KICK_REST_SECONDS = 0.7;
/** In N·s. A kick is also a dash. */
const DASH = 3;
const MAX_PUCK_SPEED = 15;
const TOUCHES_KEPT = 4;
const KEEPER_THRUST = 0.4;

export class Striker extends Skater {
  private restSeconds = 0;

  constructor(
    simulation: Simulation,
    at: Vector,
    readonly slot: number,
    readonly team: number | null,
  ) {
    super(simulation, `player-${slot}`, at);
  }

  get canKick(): boolean {
    return this.restSeconds <= 0;
  }

  /** One step. Returns whether it kicks. */
  obey({ move, pointer, pressed, buttons }: Readonly<Input>): boolean {
    this.drive(pressed && pointer && lengthOf(move) === 0 ? tiltTowards(this, pointer) : move);
    this.restSeconds -= STEP_SECONDS;
    if (!this.canKick || !(buttons & (BUTTONS.primary | BUTTONS.secondary))) return false;
    this.restSeconds = KICK_REST_SECONDS;
    if (this.jet !== null) this.shove(this.jet, DASH);
    return true;
  }
}

/** What the game is played with. */
export class HockeyPuck extends Skater {
  /** Who touched it, the latest first. */
  touches: Striker[] = [];

  constructor(
    simulation: Simulation,
    at: Vector,
    readonly spriteId: number,
  ) {
    const shape = { kind: 'circle', radius: PUCK_RADIUS } as const;
    super(simulation, `puck-${spriteId}`, at, { shape, mass: 0.25, drag: 0.55, restitution: 0.85 });
  }

  touch(striker: Striker): void {
    const others = this.touches.filter((other) => other !== striker);
    this.touches = [striker, ...others].slice(0, TOUCHES_KEPT);
  }

  /** Sets its velocity outright, so that a kick goes where it is aimed. */
  send({ x, y }: Vector): void {
    this.simulation.place(this.id, { vx: x, vy: y });
  }

  /** Squeezed between players, a light puck would leave faster than eyes can follow. */
  limitSpeed(): void {
    const { vx, vy } = this.simulation.motionOf(this.id);
    const scale = MAX_PUCK_SPEED / Math.hypot(vx, vy);
    if (scale < 1) this.send({ x: vx * scale, y: vy * scale });
  }

  isIn(goal: Goal): boolean {
    const { x, y } = toLocal(goal, this);
    return x < PUCK_RADIUS + MAX_PUCK_SPEED * STEP_SECONDS && Math.abs(y) < goal.width / 2;
  }
}

/** A slow robot, in the goal of a team that is short of players. */
export class Keeper extends Skater {
  constructor(
    simulation: Simulation,
    readonly goal: Goal,
    readonly spriteId: number,
  ) {
    super(simulation, `keeper-${goal.team}`, toWorld(goal, { x: 1, y: 0 }));
  }

  guard(pucks: Iterable<HockeyPuck>): void {
    const { goal } = this;
    const { y } = toLocal(goal, nearest(goal, pucks) ?? goal);
    const post = goal.width / 2;
    const tilt = tiltTowards(this, toWorld(goal, { x: 1, y: clamp(y, -post, post) }));
    this.drive({ x: tilt.x * KEEPER_THRUST, y: tilt.y * KEEPER_THRUST });
  }
}
