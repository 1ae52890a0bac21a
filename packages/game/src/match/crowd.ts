import type { StageSize } from '@puckroom/protocol';
import { MAX_ON_FIELD } from './view';

/** Fields come in a few sizes, so that the lobby is not rebuilt for everyone who arrives. */
const CROWDS = [2, 4, 8, 14, 22, 32, 44];
const SHIFT_SECONDS = 15;

export function crowdFor(players: number): number {
  return CROWDS.find((crowd) => crowd >= players) ?? MAX_ON_FIELD;
}

/** The shape of a projector, with more room for more players. */
export function stageFor(crowd: number): StageSize {
  const width = Math.round(10 + 3 * Math.sqrt(crowd));
  return { width, height: (width * 9) / 16 };
}

/** Everyone, or in a very large room those whose shift it is. */
export function onField<Player>(players: readonly Player[], seconds: number): readonly Player[] {
  const { length } = players;
  if (length <= MAX_ON_FIELD) return players;
  const first = (Math.floor(seconds / SHIFT_SECONDS) * MAX_ON_FIELD) % length;
  return players.filter((_, index) => (index - first + length) % length < MAX_ON_FIELD);
}
