import type { Vector } from '@puckroom/protocol';
import type { Pose } from '../geometry';

export const MAX_VALUES = 6;
export const MAX_VALUE = 1023;

export interface BodyState extends Pose {
  /** Only while the game shows vectors. */
  velocity?: Vector;
  /** Up to `MAX_VALUES` whole numbers from 0 to `MAX_VALUE`: health, a jet, an owner's slot. */
  values?: readonly number[];
}

/** A body that exists for as long as snapshots list it. No reliable message announces it. */
export interface Sprite extends BodyState {
  /** From 0 to 65,535. It ties the sprite to itself in the next snapshot. */
  id: number;
  /** An index into the view's looks. */
  look: number;
}

/** A point of a body, by its index in the view. */
export interface Hold {
  body: number;
  at: Vector;
}

export interface Cursor extends Vector {
  slot: number;
  pressed: boolean;
  hold: Hold | null;
}

/** In SI units. Gravity's energy and angular momentum are taken from the origin. */
export const MEASURES = [
  'seconds',
  'kineticEnergy',
  'springEnergy',
  'gravityEnergy',
  'momentumX',
  'momentumY',
  'angularMomentum',
  'centreX',
  'centreY',
] as const;
export type Measures = Record<(typeof MEASURES)[number], number>;

/** All that changes on a stage, at one moment. */
export interface Picture {
  /** One for each of the view's bodies, in its order. */
  bodies: readonly BodyState[];
  sprites: readonly Sprite[];
  cursors: readonly Cursor[];
  /** Only while the game shows graphs. */
  measures?: Measures;
}

export interface TimedPicture extends Picture {
  /** On the host's clock. */
  timeMs: number;
}
