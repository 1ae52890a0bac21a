import { MATCH_LOOKS, roundLook, type PlayerState } from '../../match/view';

export const FULL_HEALTH = 3;
export const PELLET_RADIUS = 0.1;
export const PICKUP_RADIUS = 0.3;

/** A pellet's one value is its owner's slot, and a drone's its health. */
export const ARENA_LOOKS = [
  ...MATCH_LOOKS,
  roundLook('pellet', PELLET_RADIUS),
  roundLook('drone', 0.42),
  roundLook('repair', PICKUP_RADIUS),
  roundLook('triple', PICKUP_RADIUS),
];
const first = MATCH_LOOKS.length;
export const ARENA_LOOK = { pellet: first, drone: first + 1, repair: first + 2, triple: first + 3 };

export interface FighterLook {
  /** At 0 the puck is popped: a ghost that can move, but neither shoot nor be hit. */
  health: number;
  /** What is left of the shield, from 0 to 1. */
  charge: number;
  guarded: boolean;
  triple: boolean;
}

export function fighterExtras({ health, charge, guarded, triple }: FighterLook): number[] {
  return [health, charge * 100, Number(guarded), Number(triple)];
}

export function fighterLook({ extras }: PlayerState): FighterLook {
  const [health = 0, percent = 0, guarded, triple] = extras;
  return { health, charge: percent / 100, guarded: guarded === 1, triple: triple === 1 };
}
