import type { Attachment, Vector } from '@puckroom/protocol';
import type { Player } from '../engine/game';
import { pick } from '../geometry';
import type { Simulation } from './simulation';

/** A press that names no puck was aimed at a picture that is a little old, such as a projector's. */
const LOOK_BACK_SECONDS = [0, 0.06, 0.12, 0.2];
const AT_ORIGIN = { x: 0, y: 0, angle: 0 };

export interface Press {
  pointer: Vector;
  /** The point of a puck that the press was meant for. */
  caught: Attachment | null;
}

/** Notices each press as it begins, and finds what it was meant for. */
export class Presses {
  /** By slot, the puck that each press under way has named. Null before the first call. */
  private named: Map<number, string | undefined> | null = null;

  constructor(
    private readonly simulation: Simulation,
    private readonly reach: number,
  ) {}

  /**
   * Call before each step, with those who are pressing. A press that names another puck is a new
   * one, since the release between the two may have been lost.
   */
  begun(pressing: readonly Pick<Player, 'slot' | 'input'>[]): Map<number, Press> {
    const before = this.named;
    this.named = new Map(pressing.map(({ slot, input }) => [slot, input.seen?.body]));

    const presses = new Map<number, Press>();
    for (const { slot, input } of pressing) {
      const { pointer, seen } = input;
      if (!pointer || (before?.has(slot) && before.get(slot) === seen?.body)) continue;
      // A press that is older than the simulation saw a puck of the scene before.
      const caught = (before && seen && this.onPuck(seen)) ?? this.aimedAt(pointer);
      presses.set(slot, { pointer, caught });
    }
    return presses;
  }

  has(slot: number): boolean {
    return this.named?.has(slot) ?? false;
  }

  /** A student's word is taken only for a point that they could have pressed. */
  private onPuck({ body, at }: Attachment): Attachment | null {
    const puck = this.simulation.pucks.get(body);
    const touch = puck?.grabbable && pick([{ shape: puck.shape, pose: AT_ORIGIN }], at, Infinity);
    return touch ? { body, at: touch.at } : null;
  }

  private aimedAt(point: Vector): Attachment | null {
    for (const gap of [0, this.reach]) {
      for (const secondsAgo of LOOK_BACK_SECONDS) {
        const end = touched(this.simulation, point, gap, secondsAgo);
        if (end) return end;
      }
    }
    return null;
  }
}

/** The point of the grabbable puck that is, or was, nearest to a point of the stage. */
export function touched(
  simulation: Simulation,
  point: Vector,
  reach = 0,
  secondsAgo = 0,
): Attachment | null {
  const targets = [...simulation.pucks.values()]
    .filter(({ grabbable }) => grabbable)
    .map(({ id, shape }) => {
      const { x, y, angle, vx, vy, spin } = simulation.motionOf(id);
      const pose = {
        x: x - vx * secondsAgo,
        y: y - vy * secondsAgo,
        angle: angle - spin * secondsAgo,
      };
      return { id, shape, pose };
    });
  const touch = pick(targets, point, reach);
  return touch && { body: touch.target.id, at: touch.at };
}
