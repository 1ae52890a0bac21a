import type { Scene } from '@puckroom/protocol';
import { Simulation } from '../physics/simulation';
import type { Motion } from '../physics/simulation-state';
import { STEPS_PER_SECOND } from '../timing';

/** In seconds. */
export const TRACE_RANGES = {
  seconds: { min: 0, max: 3600 },
  every: { min: 0.001, max: 3600 },
} as const;

export type TraceOptions = Record<keyof typeof TRACE_RANGES, number>;

/** Forgives binary fractions: 0.3 / 0.1 is a little under 3. */
const SLACK = 1e-7;
const DIGITS = 12;

const rounded = (value: number) => Number(value.toPrecision(DIGITS));

/**
 * A puck's motion part of the way through a step. A velocity that jumped in a collision is not
 * blended: the puck never had the values between, and they would not conserve energy.
 */
function between(before: Motion, after: Motion, fraction: number, collided: boolean): Motion {
  const mix = (field: keyof Motion, share: number) =>
    before[field] * (1 - share) + after[field] * share;
  const share = collided ? Math.round(fraction) : fraction;
  return {
    x: mix('x', fraction),
    y: mix('y', fraction),
    angle: mix('angle', fraction),
    vx: mix('vx', share),
    vy: mix('vy', share),
    spin: mix('spin', share),
  };
}

/**
 * Runs a scene, and yields CSV: the header, then the pucks' rows for each sample. The sampling
 * never changes the run. An id starts with a letter or digit and has no comma or quote, so it needs
 * no escaping and no spreadsheet takes it for a formula.
 */
export function* traceCsv(scene: Scene, { seconds, every }: TraceOptions): Generator<string> {
  const simulation = new Simulation(scene);
  const tracks = scene.pucks.map(({ id, mass, angle }) => {
    const start = simulation.motionOf(id);
    // The simulation starts within one turn. The rows go on from the file's own angle.
    return { id, mass, wholeTurns: angle - start.angle, before: start };
  });
  let steps = 0;
  let collided = new Set<string>();

  yield 't,body,x,y,angle,vx,vy,omega,mass\n';
  for (let sample = 0; sample <= seconds / every + SLACK; sample++) {
    const time = rounded(sample * every);
    const due = time * STEPS_PER_SECOND;
    for (; steps < due - SLACK; steps++) {
      for (const track of tracks) track.before = simulation.motionOf(track.id);
      collided = new Set(simulation.step().flat());
    }
    const fraction = steps - due < SLACK ? 1 : 1 - (steps - due);
    const rows = tracks.map(({ id, mass, wholeTurns, before }) => {
      const now = between(before, simulation.motionOf(id), fraction, collided.has(id));
      const numbers = [now.x, now.y, now.angle + wholeTurns, now.vx, now.vy, now.spin, mass];
      return `${time},${id},${numbers.map(rounded).join(',')}\n`;
    });
    yield rows.join('');
  }
}
