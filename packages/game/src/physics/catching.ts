import type { Attachment, Vector } from '@puckroom/protocol';
import { pick } from '../geometry';
import type { Simulation } from './simulation';

/** A student aims at a picture that is a little old, so a press also looks this far back. */
const LOOK_BACK_SECONDS = [0, 0.06, 0.12, 0.2];

/** The point of a puck that a press was meant for. */
export function aimedAt(simulation: Simulation, point: Vector, reach: number): Attachment | null {
  for (const gap of [0, reach]) {
    for (const secondsAgo of LOOK_BACK_SECONDS) {
      const end = touched(simulation, point, gap, secondsAgo);
      if (end) return end;
    }
  }
  return null;
}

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
