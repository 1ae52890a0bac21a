import type { GameId } from '@puckroom/game';
import type { GameFront } from './front';

/** A game's folder is fetched when the game is first played, so a student's page starts small. */
const FRONTS: Record<GameId, () => Promise<{ front: GameFront }>> = {
  lab: () => import('./lab/front'),
  arena: () => import('./arena/front'),
  hockey: () => import('./hockey/front'),
  untangle: () => import('./untangle/front'),
};

/** A game that this page does not know is drawn with the standard pucks, walls and springs. */
export async function loadFront(game: string): Promise<GameFront> {
  const load = new Map(Object.entries(FRONTS)).get(game);
  return load ? (await load()).front : {};
}
