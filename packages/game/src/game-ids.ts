/** Kept apart from the registry, so that the server can check an id without loading the physics. */
export const GAME_IDS = ['lab'] as const;
export type GameId = (typeof GAME_IDS)[number];

export function isGameId(id: string): id is GameId {
  return GAME_IDS.some((known) => known === id);
}
