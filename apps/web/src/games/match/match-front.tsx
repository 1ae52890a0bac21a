import { lazy } from 'react';
import type { Skin } from '@/stage/paint/frame';
import type { GameFront, HostScreenProps } from '../front';
import type { Guide } from './guide';
import { StudentScreen } from './student-screen';

const HostScreen = lazy(() => import('./host-screen'));

/** The screens that class games share, around one game's skin. */
export function matchFront(skin: Skin, guide: Guide): GameFront {
  return {
    skin,
    keyboardHelp: guide.keys.map(([action, keys]) => `${action}: ${keys}.`).join(' '),
    HostScreen: (props: HostScreenProps) => <HostScreen {...props} guide={guide} />,
    StudentScreen: (props) => <StudentScreen {...props} guide={guide} />,
  };
}
