import type { Attachment, StageSize, Vector } from '@puckroom/protocol';
import type { Player } from '../engine/game';
import { distance, limitLength } from '../geometry';
import { grabReach } from '../input';
import { Presses } from './catching';
import type { Simulation } from './simulation';
import type { Tether } from './tether';

/** In m/s for each metre that the cursor is drawn back. */
const SPEED_PER_METRE = 3;
const MAX_SPEED = 40;
/** In rad/s: firm enough to hold a puck up against gravity while it is aimed. */
const HOLD_FREQUENCY = 40;

interface Aim {
  end: Attachment;
  tether: Tether;
  pressedAt: Vector;
  pointer: Vector;
}

/** Aim and shoot: a press holds a puck still, and letting go sends it away from the cursor. */
export class Slingshots {
  private readonly aimsBySlot = new Map<number, Aim>();
  private readonly presses: Presses;
  private readonly reach: number;

  constructor(
    private readonly simulation: Simulation,
    stage: StageSize,
  ) {
    this.reach = grabReach(stage);
    this.presses = new Presses(simulation, this.reach);
  }

  get holds(): Map<number, Attachment> {
    return new Map(Array.from(this.aimsBySlot, ([slot, { end }]) => [slot, end]));
  }

  /** The shots that letting go now would make. */
  get aims(): { slot: number; puck: string; velocity: Vector }[] {
    return Array.from(this.aimsBySlot, ([slot, aim]) => {
      return { slot, puck: aim.end.body, velocity: this.velocityOf(aim) };
    });
  }

  /** Call before each step, with those who may touch. Anyone else lets go without shooting. */
  update(players: readonly Player[]): void {
    const begun = this.presses.begun(
      players.filter(({ input }) => input.pressed && input.slingshot),
    );

    for (const [slot, aim] of this.aimsBySlot) {
      const input = players.find((player) => player.slot === slot)?.input;
      const pressedAgain = begun.has(slot);
      if (input?.pointer && !pressedAgain) aim.pointer = input.pointer;
      if (this.presses.has(slot) && !pressedAgain) continue;
      this.aimsBySlot.delete(slot);
      this.release(aim, { shoot: pressedAgain || input?.pressed === false });
    }
    for (const [slot, { pointer, caught }] of begun) {
      if (caught) this.aimsBySlot.set(slot, this.take(caught.body, pointer));
    }
  }

  private take(body: string, pointer: Vector): Aim {
    const end = { body, at: { x: 0, y: 0 } };
    const { x, y } = this.simulation.motionOf(body);
    const tether = this.simulation.tether(end, { x, y }, HOLD_FREQUENCY);
    return { end, tether, pressedAt: pointer, pointer };
  }

  private release(aim: Aim, { shoot }: { shoot: boolean }): void {
    this.simulation.untether(aim.tether);
    const { x, y } = this.velocityOf(aim);
    if (shoot) this.simulation.place(aim.end.body, { vx: x, vy: y, spin: 0 });
  }

  /** A tap, or a cursor brought back to where it was pressed, only stops the puck. */
  private velocityOf({ tether: { target }, pressedAt, pointer }: Aim): Vector {
    const gain = distance(pressedAt, pointer) < this.reach / 2 ? 0 : SPEED_PER_METRE;
    const velocity = { x: (target.x - pointer.x) * gain, y: (target.y - pointer.y) * gain };
    return limitLength(velocity, MAX_SPEED);
  }
}
