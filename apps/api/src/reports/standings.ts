import type { LeaderboardRow } from '@puckroom/protocol';

/** One player's result in a round. A guest has no student, but is an opponent all the same. */
export interface Placing {
  studentId: string | undefined;
  rank: number;
}

/** Everyone starts with this many middling rounds, so that one lucky round does not top the class. */
const STARTING_ROUNDS = 2;
const MIDDLING = 0.5;

/**
 * Ranks by the share of the other players beaten, with a tie as half. Points are not used: each game
 * has its own scale. It is an average, so missing a lesson costs nothing.
 */
export function rankStudents(
  students: readonly { id: string; name: string }[],
  rounds: readonly Placing[][],
): LeaderboardRow[] {
  const tallies = new Map<string, { rounds: number; wins: number; shares: number }>();
  for (const placings of rounds) {
    const ranks = placings.map(({ rank }) => rank).sort((a, b) => a - b);
    // Played alone, or won by the whole class together: it tells no one apart.
    if (ranks[0] === ranks.at(-1)) continue;

    for (const [studentId, rank] of bestRanks(placings)) {
      const middlePlace = (ranks.indexOf(rank) + ranks.lastIndexOf(rank)) / 2;
      const tally = tallies.get(studentId) ?? { rounds: 0, wins: 0, shares: 0 };
      tally.rounds += 1;
      tally.wins += rank === ranks[0] ? 1 : 0;
      tally.shares += 1 - middlePlace / (ranks.length - 1);
      tallies.set(studentId, tally);
    }
  }

  const rated = students
    .flatMap(({ id, name }) => {
      const tally = tallies.get(id);
      if (!tally) return [];
      const { rounds, wins, shares } = tally;
      const average = (shares + STARTING_ROUNDS * MIDDLING) / (rounds + STARTING_ROUNDS);
      return { studentId: id, name, rating: Math.round(average * 1000) / 10, rounds, wins };
    })
    .sort((a, b) => b.rating - a.rating);
  return rated.map((standing) => ({
    ...standing,
    rank: rated.findIndex(({ rating }) => rating === standing.rating) + 1,
  }));
}

/** A student who joined again in the middle of a round has two results in it. */
function bestRanks(placings: Placing[]): Map<string, number> {
  const best = new Map<string, number>();
  for (const { studentId, rank } of placings) {
    if (studentId) best.set(studentId, Math.min(rank, best.get(studentId) ?? rank));
  }
  return best;
}
