import type { GameDefinition } from '../engine/game';
import { lab } from './lab/lab';

export const GAMES = {
  lab,
} satisfies Record<string, GameDefinition>;

export type GameId = keyof typeof GAMES;

export function isGameId(id: string): id is GameId {
  return Object.hasOwn(GAMES, id);
}
