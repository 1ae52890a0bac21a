import type { GameId } from '@puckroom/game';
import type { Skin } from '../stage/paint/frame';
import { labSkin } from './lab/skin';

/** A game with no skin is drawn with the standard pucks, walls and springs. */
export const SKINS: Partial<Record<GameId, Skin>> = {
  lab: labSkin,
};
