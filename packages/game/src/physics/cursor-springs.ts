import type { Attachment, StageSize } from '@puckroom/protocol';
import type { Player } from '../engine/game';
import { grabReach, type Strength } from '../input';
import { Presses, touched } from './catching';
import type { Simulation } from './simulation';
import type { Tether } from './tether';

/** In rad/s. */
export const PULL_FREQUENCIES: Record<Strength, number> = { gentle: 4, normal: 10, strong: 22 };

/** Lets players pull pucks by the point that they touched. */
export class CursorSprings {
  private readonly grips = new Map<number, { end: Attachment; tether: Tether }>();
  private readonly presses: Presses;

  constructor(
    private readonly simulation: Simulation,
    stage: StageSize,
  ) {
    this.presses = new Presses(simulation, grabReach(stage));
  }

  /** What each slot holds. */
  get holds(): Map<number, Attachment> {
    return new Map(Array.from(this.grips, ([slot, { end }]) => [slot, end]));
  }

  /** Call before each step, with those who may touch. Anyone else lets go. */
  update(players: readonly Pick<Player, 'slot' | 'input'>[]): void {
    const { simulation, grips } = this;
    const pressing = players.filter(({ input }) => input.pressed);
    const begun = this.presses.begun(pressing);

    for (const [slot, { end, tether }] of grips) {
      if (this.presses.has(slot) && !begun.has(slot) && simulation.pucks.has(end.body)) continue;
      simulation.untether(tether);
      grips.delete(slot);
    }
    for (const { slot, input } of pressing) {
      const { pointer: target } = input;
      if (!target) continue;
      const frequency = PULL_FREQUENCIES[input.strength];
      const grip = grips.get(slot);
      if (grip) {
        Object.assign(grip.tether, { target, frequency });
        continue;
      }
      // A press that missed stays open, and catches the first puck to pass under it.
      const end = begun.get(slot)?.caught ?? touched(simulation, target);
      if (end) grips.set(slot, { end, tether: simulation.tether(end, target, frequency) });
    }
  }
}
