import type { Leg } from '../fixtures';
import { administration } from './administration';
import { classroom } from './classroom';
import { dashboard } from './dashboard';
import { frontPages } from './front-pages';
import { games } from './games';
import { lab } from './lab';
import { scenes } from './scenes';

/**
 * Every page and state of the product: a new one needs a stop in one of these legs. A lesson spends
 * much of its time waiting, so they are in groups of about equal length, to be walked side by side.
 */
export const LEG_GROUPS: Record<string, Leg>[] = [
  { classroom, scenes },
  { games, 'front pages': frontPages },
  { lab, dashboard, administration },
];
