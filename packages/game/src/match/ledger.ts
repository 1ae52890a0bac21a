import { teamSchema, type RoundScore } from '@puckroom/protocol';
import * as z from 'zod';
import type { PlayerSeat } from '../engine/game';
import { rankOf, type TeamScore } from './view';

const tallySchema = z.object({ points: z.int(), gain: z.int() });
type Tally = z.infer<typeof tallySchema>;

const entrySchema = tallySchema.extend({
  team: teamSchema.nullable(),
  /** Whether it is a student's, who has played in this round. */
  counts: z.boolean(),
});

export const savedLedgerSchema = z.object({
  seats: z.array(z.tuple([z.string(), entrySchema])),
  teams: z.array(z.tuple([teamSchema, tallySchema])),
});
type SavedLedger = z.infer<typeof savedLedgerSchema>;

const bestFirst = (a: Tally, b: Tally) => b.points - a.points;

/** A match's points. They go by seat, so they outlast a reload and never pass to a slot's heir. */
export class Ledger {
  private readonly seats: Map<string, z.infer<typeof entrySchema>>;
  private readonly teams: Map<number, Tally>;

  constructor(saved?: SavedLedger) {
    this.seats = new Map(saved?.seats);
    this.teams = new Map(saved?.teams);
  }

  enter(seatId: string, team: number | null, counts: boolean): void {
    const { points = 0, gain = 0 } = this.seats.get(seatId) ?? {};
    this.seats.set(seatId, { points, gain, team, counts });
  }

  award(seatId: string, points: number): void {
    const entry = this.seats.get(seatId);
    if (entry) add(entry, points);
  }

  awardTeam(team: number, points: number): void {
    this.teams.set(team, add(this.teamTally(team), points));
  }

  teamTally(team: number): Tally {
    return this.teams.get(team) ?? { points: 0, gain: 0 };
  }

  beginRound(): void {
    for (const entry of this.seats.values()) Object.assign(entry, { gain: 0, counts: false });
    for (const tally of this.teams.values()) tally.gain = 0;
  }

  /** Of those seats that have played, the best first. */
  standings(seats: readonly PlayerSeat[]) {
    return seats
      .flatMap(({ seatId, slot }) => {
        const entry = this.seats.get(seatId);
        return entry ? [{ ...entry, slot }] : [];
      })
      .sort(bestFirst);
  }

  teamScores(teams: readonly number[]): TeamScore[] {
    return teams.map((team) => ({ team, ...this.teamTally(team) })).sort(bestFirst);
  }

  /** Students alone, ranked among themselves. */
  roundScores(): RoundScore[] {
    const scores = [...this.seats]
      .filter(([, { counts }]) => counts)
      .map(([seatId, { gain, team }]) => ({ seatId, points: gain, team }));
    return scores.map((score) => ({ ...score, rank: rankOf(score.points, scores) }));
  }

  save(): SavedLedger {
    return { seats: [...this.seats], teams: [...this.teams] };
  }
}

function add(tally: Tally, points: number): Tally {
  tally.points += points;
  tally.gain += points;
  return tally;
}
