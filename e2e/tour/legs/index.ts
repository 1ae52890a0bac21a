import { administration } from './administration';
import { classroom } from './classroom';
import { dashboard } from './dashboard';
import { frontPages } from './front-pages';
import { games } from './games';
import { lab } from './lab';
import { scenes } from './scenes';

// Between them, every page and state of the product. A new one needs a stop in one of these.
export const LESSON_LEGS = { classroom, lab, games };
export const OTHER_LEGS = { 'front pages': frontPages, dashboard, scenes, administration };
