import type { GameFront } from '../front';
import { labSkin } from './skin';

export const front: GameFront = { skin: labSkin };
