import { teamSchema } from '@puckroom/protocol';
import * as z from 'zod';
import type { PlayerSeat } from '../engine/game';

export const savedSidesSchema = z.object({
  teams: z.array(teamSchema),
  members: z.array(z.tuple([z.string(), teamSchema])),
});
type SavedSides = z.infer<typeof savedSidesSchema>;

/** The teacher's teams, if there are at least two. */
export function formedTeams(players: readonly PlayerSeat[]): number[] | null {
  const teams = new Set(players.flatMap(({ team }) => team ?? []));
  return teams.size >= 2 ? [...teams].sort((a, b) => a - b) : null;
}

/** Who plays for which team. A team is kept by seat, so that a reload does not change sides. */
export class Sides {
  teams: readonly number[];
  private members: Map<string, number>;

  constructor(saved?: SavedSides) {
    this.teams = saved?.teams ?? [];
    this.members = new Map(saved?.members);
  }

  teamOf(seatId: string): number | null {
    return this.members.get(seatId) ?? null;
  }

  /** Evens out the teams, and moves as few players as that takes. */
  draw(teams: readonly number[], players: readonly PlayerSeat[]): void {
    const before = this.members;
    this.teams = teams;
    this.members = new Map();
    const fairSize = Math.floor(players.length / teams.length);
    this.placeChosen(players);
    for (const { seatId } of this.unplaced(players)) {
      const team = before.get(seatId);
      if (team === undefined || !teams.includes(team)) continue;
      if (this.size(team, players) < fairSize) this.members.set(seatId, team);
    }
    this.admit(players);
  }

  /** A newcomer joins the team that the teacher gave them, or else the smallest. */
  admit(players: readonly PlayerSeat[]): void {
    if (this.teams.length === 0) return;
    this.placeChosen(players);
    for (const { seatId } of this.unplaced(players)) {
      const sizes = this.teams.map((team) => this.size(team, players));
      this.members.set(seatId, this.teams[sizes.indexOf(Math.min(...sizes))] ?? 0);
    }
  }

  save(): SavedSides {
    return { teams: [...this.teams], members: [...this.members] };
  }

  private placeChosen(players: readonly PlayerSeat[]): void {
    for (const { seatId, team } of this.unplaced(players)) {
      if (team !== null && this.teams.includes(team)) this.members.set(seatId, team);
    }
  }

  private unplaced(players: readonly PlayerSeat[]): PlayerSeat[] {
    return players.filter(({ seatId }) => !this.members.has(seatId));
  }

  private size(team: number, players: readonly PlayerSeat[]): number {
    return players.filter(({ seatId }) => this.members.get(seatId) === team).length;
  }
}
