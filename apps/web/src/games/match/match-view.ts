import { rankOf, type MatchData } from '@puckroom/game/match';
import { nameAt, teamStyle } from '@puckroom/game/view';
import type { GamePhase, GameStatus, Member } from '@puckroom/protocol';
import { counted } from '../../ui/format';

export interface Placing {
  slot: number;
  name: string;
  team: number | null;
  points: number;
  gain: number;
  rank: number;
  own: boolean;
}

/** A match's status, with names, as one seat sees it. */
export interface MatchView extends Omit<MatchData, 'gains'> {
  phase: GamePhase;
  title: string;
  prompt: string | undefined;
  round: number;
  secondsLeft: number;
  /** The best first. */
  placings: Placing[];
  own: Placing | undefined;
}

/** Null while the status is still that of the game before. */
export function viewMatch(
  status: GameStatus | null,
  game: string | undefined,
  members: Iterable<Member>,
  ownSlot: number,
): MatchView | null {
  if (!status?.data || status.game !== game) return null;
  const { phase, title, prompt, round = 1, secondsLeft = 0, standings = [] } = status;
  const { gains, ...data } = status.data as unknown as MatchData;
  const names = new Map(Array.from(members, ({ slot, name }) => [slot, name]));
  const placings = standings.map((standing, index) => ({
    ...standing,
    name: nameAt(standing.slot, names),
    gain: gains[index] ?? 0,
    rank: rankOf(standing.points, standings),
    own: standing.slot === ownSlot,
  }));
  const own = placings.find((placing) => placing.own);
  return { ...data, phase, title, prompt, round, secondsLeft, placings, own };
}

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

export const ordinal = (rank: number) => `${rank}${SUFFIXES[ORDINALS.select(rank)] ?? 'th'}`;

/** Who has won: a team, where there are teams to beat. */
export function verdict({ teams, placings }: MatchView): string {
  const inTeams = teams.length > 1;
  const rivals = inTeams ? teams.map((one) => ({ ...one, ...teamStyle(one.team) })) : placings;
  const [first, second] = rivals;
  if (!first || first.points === second?.points) return 'It’s a draw!';
  return `${first.name} ${inTeams ? 'win' : 'wins'}!`;
}

/** What a screen reader says of the match as it stands. */
export function announcement(match: MatchView): string {
  const { phase, round, secondsLeft, teams, placings, own, prompt } = match;
  if (phase === 'lobby') return `${match.title}. Warm up until the match starts.`;
  if (phase === 'countdown') return `Round ${round} is about to start.`;
  if (phase === 'paused') return 'The clock is stopped.';

  const leaders = teams.length
    ? teams.map(({ team, points }) => `${teamStyle(team).name} ${points}`)
    : placings.slice(0, 3).map(({ name, points }) => `${name} ${points}`);
  const opening = {
    playing: `${secondsLeft} seconds left.`,
    results: `Round ${round} is over.`,
    podium: verdict(match),
  }[phase];
  const you = own && `You are ${ordinal(own.rank)}, with ${counted(own.points, 'point')}.`;
  return [opening, `${leaders.join(', ')}.`, you, prompt].filter(Boolean).join(' ');
}
