import type { Layout } from '../../engine/game';
import type { Pose } from '../../geometry';
import { MATCH_LOOKS, PLAYER_RADIUS, roundLook } from '../../match/view';

export const PUCK_RADIUS = 0.3;
/** How thick the boards are. The nets are drawn in them. */
export const BOARDS = 0.6;
/** From a player's centre to that of a puck they can kick. */
export const KICK_REACH = 1.35;

/** A keeper's one value is its team. A player's one extra is 1 while they can kick. */
export const HOCKEY_LOOKS = [
  ...MATCH_LOOKS,
  roundLook('hockey-puck', PUCK_RADIUS),
  roundLook('keeper', PLAYER_RADIUS),
];
export const HOCKEY_LOOK = { puck: MATCH_LOOKS.length, keeper: MATCH_LOOKS.length + 1 };

/** The middle of a goal's mouth, facing into the rink. */
export interface Goal extends Pose {
  /** Who defends it. */
  team: number;
  width: number;
}

export function goalsOf({ data }: Layout): Goal[] {
  return (data?.goals ?? []) as unknown as Goal[];
}
