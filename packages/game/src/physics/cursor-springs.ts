import type { Attachment, StageSize, Vector } from '@puckroom/protocol';
import type { Player } from '../engine/game';
import { grabReach, type Strength } from '../input';
import { aimedAt, touched } from './catching';
import type { Simulation } from './simulation';
import type { Tether } from './tether';

/** In rad/s. */
const FREQUENCIES: Record<Strength, number> = { gentle: 4, normal: 10, strong: 22 };

/** Lets players pull pucks by the point that they touched. */
export class CursorSprings {
  /** By slot, for everyone who is pressing. Null until they catch something. */
  private readonly grips = new Map<number, { end: Attachment; tether: Tether } | null>();
  private readonly reach: number;

  constructor(
    private readonly simulation: Simulation,
    stage: StageSize,
  ) {
    this.reach = grabReach(stage);
  }

  /** What each slot holds. */
  get holds(): Map<number, Attachment> {
    return new Map([...this.grips].flatMap(([slot, grip]) => (grip ? [[slot, grip.end]] : [])));
  }

  /** Call before each step, with those who may touch. Anyone else lets go. */
  update(players: readonly Pick<Player, 'slot' | 'input'>[]): void {
    const pressing = new Set<number>();
    for (const { slot, input } of players) {
      if (!input.pressed || !input.pointer) continue;
      pressing.add(slot);
      this.pull(slot, input.pointer, FREQUENCIES[input.strength]);
    }
    for (const [slot, grip] of this.grips) {
      if (pressing.has(slot)) continue;
      if (grip) this.simulation.untether(grip.tether);
      this.grips.delete(slot);
    }
  }

  private pull(slot: number, target: Vector, frequency: number): void {
    const grip = this.grips.get(slot);
    if (grip && this.simulation.pucks.has(grip.end.body)) {
      Object.assign(grip.tether, { target, frequency });
      return;
    }
    // A press that missed stays open, and catches the first puck to pass under it.
    const end = this.grips.has(slot)
      ? touched(this.simulation, target)
      : aimedAt(this.simulation, target, this.reach);
    this.grips.set(slot, end && { end, tether: this.simulation.tether(end, target, frequency) });
  }
}
