import { idSchema, PuckroomError, type RoundResult, type Vector } from '@puckroom/protocol';
import * as z from 'zod';
import type { Player } from '../../engine/game';
import { distance } from '../../geometry';
import type { Simulation } from '../../physics/simulation';
import { STEP_SECONDS } from '../../timing';
import { PREDICTION_PHASES, type PredictionStatus } from './status';

const pointSchema = z.object({ x: z.number(), y: z.number() });

export const savedPredictionSchema = z.object({
  phase: z.enum(PREDICTION_PHASES),
  id: idSchema,
  round: z.int().min(1),
  puck: z.string(),
  seconds: z.number(),
  /** On the simulation's clock. */
  dueSeconds: z.number(),
  /** By seat id. */
  guesses: z.record(z.string(), pointSchema),
  answer: pointSchema.nullable(),
});
type SavedPrediction = z.infer<typeof savedPredictionSchema>;
type Phase = SavedPrediction['phase'];

const toCentimetre = (metres: number) => Math.round(metres * 100) / 100;
const rounded = ({ x, y }: Vector) => ({ x: toCentimetre(x), y: toCentimetre(y) });

/** 100 for the closest, 10 fewer for each place after, and 10 for having a go. */
const pointsFor = (rank: number) => Math.max(10, 110 - 10 * rank);

/** One round of "Predict, then run". */
export class Prediction {
  constructor(private readonly state: SavedPrediction) {}

  static ask(
    simulation: Simulation,
    question: Pick<SavedPrediction, 'id' | 'round' | 'puck' | 'seconds'>,
  ) {
    const { id, round, puck, seconds } = question;
    if (!simulation.pucks.has(puck)) {
      throw new PuckroomError('not-found', `There is no puck called "${puck}".`);
    }
    const dueSeconds = simulation.seconds + seconds;
    const phase = 'guessing';
    return new Prediction({
      phase,
      id,
      round,
      puck,
      seconds,
      dueSeconds,
      guesses: {},
      answer: null,
    });
  }

  get phase(): Phase {
    return this.state.phase;
  }

  get round(): number {
    return this.state.round;
  }

  /** A student may change their mind until the guesses are shown. */
  guess(seatId: string, point: Vector): void {
    if (this.phase === 'guessing') this.state.guesses[seatId] = rounded(point);
  }

  /** Never goes back, so a second click on a button does no harm. */
  moveOnTo(phase: 'shown' | 'running'): void {
    const order = (one: Phase) => PREDICTION_PHASES.indexOf(one);
    if (order(phase) > order(this.phase)) this.state.phase = phase;
  }

  /** Call after each step. Returns the result, once, when the time is up. */
  settle(simulation: Simulation, players: readonly Player[]): Omit<RoundResult, 'game'> | null {
    const { phase, id, round, puck, dueSeconds } = this.state;
    if (phase !== 'running' || simulation.seconds < dueSeconds - STEP_SECONDS / 2) return null;
    const answer = rounded(simulation.motionOf(puck));
    this.state.phase = 'scored';
    this.state.answer = answer;
    const scores = this.ranked(players, answer).map(({ player: { seatId, team }, rank }) => ({
      seatId,
      team,
      rank,
      points: pointsFor(rank),
    }));
    return { id, round, scores };
  }

  status(players: readonly Player[]): PredictionStatus {
    const { phase, round, puck, seconds, answer } = this.state;
    const made = this.made(players);
    const guessed = made.map(({ player }) => player.slot);
    const guesses = answer
      ? this.ranked(players, answer).map(({ player: { slot }, point, miss, rank }) => ({
          slot,
          ...point,
          miss,
          points: pointsFor(rank),
        }))
      : made.map(({ player: { slot }, point }) => ({ slot, ...point }));
    const hidden = phase === 'guessing';
    return { phase, round, puck, seconds, guessed, guesses: hidden ? [] : guesses, answer };
  }

  save(): SavedPrediction {
    return { ...this.state, guesses: { ...this.state.guesses } };
  }

  private made(players: readonly Player[]) {
    return players.flatMap((player) => {
      const point = this.state.guesses[player.seatId];
      return point ? { player, point } : [];
    });
  }

  /** Misses that are the same to the centimetre share a rank. */
  private ranked(players: readonly Player[], answer: Vector) {
    const sorted = this.made(players)
      .map((guess) => ({ ...guess, miss: toCentimetre(distance(guess.point, answer)) }))
      .toSorted((a, b) => a.miss - b.miss);
    return sorted.map((guess) => ({
      ...guess,
      rank: 1 + sorted.findIndex(({ miss }) => miss === guess.miss),
    }));
  }
}
