import { puckSchema, type PuckDraft, type Vector } from '@puckroom/protocol';
import type { Simulation } from '../physics/simulation';
import { STEP_SECONDS } from '../timing';
import type { Contestant } from './rules';
import { headingOf, lengthOf } from './steering';
import { PLAYER_RADIUS } from './view';

/** In newtons, on 1 kg. Against the drag it gives 6 m/s, and a puck that stops when asked to. */
const THRUST = 15;
const DRAG = 2.5;

/** A puck with a jet. */
export class Skater {
  x: number;
  y: number;
  /** The direction of thrust, while there is any. */
  jet: number | null = null;

  constructor(
    protected readonly simulation: Simulation,
    readonly id: string,
    { x, y }: Vector,
    changes: Partial<PuckDraft> = {},
  ) {
    this.x = x;
    this.y = y;
    const shape = { kind: 'circle', radius: PLAYER_RADIUS };
    const puck = { id, position: { x, y }, shape, drag: DRAG, restitution: 0.7, rotates: false };
    simulation.addPuck(puckSchema.parse({ ...puck, ...changes }));
  }

  /** Fires the jet for one step, as hard as a stick is tilted. */
  drive(tilt: Vector): void {
    this.jet = lengthOf(tilt) > 0.15 ? headingOf(tilt) : null;
    const impulse = THRUST * STEP_SECONDS;
    if (this.jet !== null)
      this.simulation.push(this.id, { x: tilt.x * impulse, y: tilt.y * impulse });
  }

  /** In N·s. */
  shove(heading: number, impulse: number): void {
    this.simulation.push(this.id, {
      x: Math.cos(heading) * impulse,
      y: Math.sin(heading) * impulse,
    });
  }

  /** Call after the simulation has stepped. */
  locate(): void {
    ({ x: this.x, y: this.y } = this.simulation.motionOf(this.id));
  }

  remove(): void {
    this.simulation.removePuck(this.id);
  }
}

/** Keeps one piece for each contestant. Someone who changes team gets a new one. */
export function seatPieces<Piece extends { team: number | null; remove(): void }>(
  pieces: Map<number, Piece>,
  contestants: readonly Contestant[],
  create: (contestant: Contestant) => Piece,
): void {
  const teams = new Map(contestants.map(({ slot, team }) => [slot, team]));
  for (const [slot, piece] of pieces) {
    if (teams.get(slot) === piece.team) continue;
    piece.remove();
    pieces.delete(slot);
  }
  for (const contestant of contestants) {
    if (!pieces.has(contestant.slot)) pieces.set(contestant.slot, create(contestant));
  }
}

/** Of a few suggested spots, the one with the most room round it. */
export function roomiest(suggest: () => Vector, taken: readonly Vector[]): Vector {
  const roomAt = ({ x, y }: Vector) =>
    Math.min(...taken.map((other) => Math.hypot(other.x - x, other.y - y)));
  return Array.from({ length: 12 }, suggest).reduce((a, b) => (roomAt(b) > roomAt(a) ? b : a));
}
