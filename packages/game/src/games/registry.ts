import type { GameDefinition } from '../engine/game';
import { arena } from './arena/arena';
import { hockey } from './hockey/hockey';
import { lab } from './lab/lab';
import { untangle } from './untangle/untangle';

export const GAMES = {
  lab,
  arena,
  hockey,
  untangle,
} satisfies Record<string, GameDefinition>;

export type GameId = keyof typeof GAMES;

export function isGameId(id: string): id is GameId {
  return Object.hasOwn(GAMES, id);
}
