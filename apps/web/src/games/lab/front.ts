import { lazy } from 'react';
import type { GameFront } from '../front';
import { labSkin } from './skin';
import { StudentScreen } from './student-screen';

export const front: GameFront = {
  skin: labSkin,
  HostScreen: lazy(() => import('./host/host-screen')),
  StudentScreen,
};
