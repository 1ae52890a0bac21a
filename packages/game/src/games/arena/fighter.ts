import type { Vector } from '@puckroom/protocol';
import { BUTTONS, type Input } from '../../input';
import { Skater } from '../../match/skater';
import { headingOf, lengthOf, offset } from '../../match/steering';
import type { Simulation } from '../../physics/simulation';
import { STEP_SECONDS } from '../../timing';
import { FULL_HEALTH } from './view';

const RELOAD_SECONDS = 0.4;
/** In N·s. */
const RECOIL = 0.9;
const SHIELD_SECONDS = 2;
const RECHARGE_SECONDS = 6;
/** A shield that has run down stays down until it has this much again. */
const MIN_CHARGE = 0.3;
const GHOST_SECONDS = 2;
const SAFE_SECONDS = 2;
const TRIPLE_SECONDS = 8;
const TRIPLE_SPREAD = 0.22;
const AIMING_TILT = 0.3;

/** A puck with a gun and a shield: a player's, or with no slot a drone. */
export class Fighter extends Skater {
  angle = 0;
  health = FULL_HEALTH;
  charge = 1;
  shielding = false;
  private readonly secondsOf = { reload: 0, ghost: 0, safety: SAFE_SECONDS, triple: 0 };

  constructor(
    simulation: Simulation,
    id: string,
    at: Vector,
    readonly slot: number | null,
    readonly team: number | null,
  ) {
    super(simulation, id, at);
  }

  get alive(): boolean {
    return this.health > 0;
  }

  get guarded(): boolean {
    return this.alive && (this.shielding || this.secondsOf.safety > 0);
  }

  get triple(): boolean {
    return this.secondsOf.triple > 0;
  }

  isFoeOf(other: Fighter): boolean {
    if (this.slot === null || other.slot === null) return this.slot !== other.slot;
    return this !== other && (this.team === null || this.team !== other.team);
  }

  /** One step. Returns the headings of the pellets that it fires. */
  obey(input: Readonly<Input>, nearestFoe: () => Vector | null): number[] {
    this.runTimers();
    this.drive(input.move);
    this.shield((input.buttons & BUTTONS.secondary) !== 0);

    const aiming = lengthOf(input.aim) > AIMING_TILT;
    const fireButton = (input.buttons & BUTTONS.primary) !== 0;
    // The fire button aims by itself, so that arrow keys and one finger are enough to play.
    const target = fireButton && !input.pressed ? nearestFoe() : input.pointer;
    if (aiming) this.angle = headingOf(input.aim);
    else if (target) this.angle = headingOf(offset(this, target));
    else this.angle = this.jet ?? this.angle;

    const ready = this.alive && !this.shielding && this.secondsOf.reload <= 0;
    if (!ready || !(aiming || fireButton || input.pressed)) return [];
    this.secondsOf.reload = RELOAD_SECONDS;
    this.shove(this.angle, -RECOIL);
    return (this.triple ? [-1, 0, 1] : [0]).map((side) => this.angle + side * TRIPLE_SPREAD);
  }

  /** Returns whether that popped it. */
  wound(): boolean {
    if (--this.health > 0) return false;
    Object.assign(this.secondsOf, { ghost: GHOST_SECONDS, triple: 0 });
    return true;
  }

  collect(pickup: 'repair' | 'triple'): void {
    if (pickup === 'triple') this.secondsOf.triple = TRIPLE_SECONDS;
    else this.restore();
  }

  private restore(): void {
    this.health = FULL_HEALTH;
    this.charge = 1;
  }

  /** A popped puck comes back where its ghost is, so that no one has to look for it. */
  private runTimers(): void {
    const seconds = this.secondsOf;
    for (const timer of ['reload', 'ghost', 'safety', 'triple'] as const) {
      seconds[timer] -= STEP_SECONDS;
    }
    if (this.alive || seconds.ghost > 0) return;
    this.restore();
    seconds.safety = SAFE_SECONDS;
  }

  private shield(wanted: boolean): void {
    this.shielding = wanted && this.alive && this.charge > (this.shielding ? 0 : MIN_CHARGE);
    const change = STEP_SECONDS / (this.shielding ? -SHIELD_SECONDS : RECHARGE_SECONDS);
    this.charge = Math.min(1, this.charge + change);
  }
}
