import type { HostSession, StudentSession } from '@puckroom/net';
import type { ComponentType, ReactNode } from 'react';
import type { Skin } from '../stage/paint/frame';
import type { Stage } from '../stage/stage';
import type { HostGame } from './host-game';

export interface HostScreenProps {
  session: HostSession;
  game: HostGame;
  /** The stage's canvas. It fills whatever it is put in, and belongs in one place at a time. */
  children: ReactNode;
}

export interface StudentScreenProps {
  session: StudentSession;
  stage: Stage;
  children: ReactNode;
}

/**
 * What a game adds to the page. A screen fills the stage's place and lays itself out around the
 * canvas. Wrap it in React's `lazy`, and students never fetch the teacher's. It appears with the
 * game's first view, when the latest status may still be that of the game before.
 */
export interface GameFront {
  skin?: Skin;
  /** In place of the help for pulling pucks with the keys. */
  keyboardHelp?: string;
  HostScreen?: ComponentType<HostScreenProps>;
  StudentScreen?: ComponentType<StudentScreenProps>;
}
