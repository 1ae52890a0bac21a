import { toWorld, type BodyState, type Hold, type Sight } from '@puckroom/game/view';
import type { GameStatus, Look, Vector } from '@puckroom/protocol';
import type { Camera, CanvasSize, Focus } from '../camera';

/** What a stage knows of the room. */
export interface Audience {
  /** By slot. */
  names: ReadonlyMap<number, string>;
  ownSlot: number;
  mayPlay: boolean;
}

/** All that painters need for one frame. The context's units are CSS pixels. */
export interface Frame extends Sight, Audience {
  context: CanvasRenderingContext2D;
  camera: Camera;
  fontFamily: string;
  status: GameStatus | null;
}

export type BodyPainter = (frame: Frame, look: Look, state: BodyState) => void;

/** What a game adds to the standard picture. */
export interface Skin {
  /** By a look's `kind`. */
  bodies?: Record<string, BodyPainter>;
  /** On the table, below the bodies. */
  under?: (frame: Frame) => void;
  /** Above the bodies, below the cursors. */
  over?: (frame: Frame) => void;
  /** Closes in on part of the stage. */
  focus?: (subject: Sight & Audience, canvas: CanvasSize) => Focus | null;
  /** Whether it shows the players itself, and wants no cursors drawn. */
  ownsCursors?: boolean;
}

/** Where a point of a body is on the canvas. */
export function locate({ picture, camera }: Frame, { body, at }: Hold): Vector | null {
  const pose = picture.bodies[body];
  return pose ? camera.toCanvas(toWorld(pose, at)) : null;
}
