import { clamp, TURN } from '@puckroom/game/view';
import { SCENE_RANGES, type SceneQuantity, type Vector } from '@puckroom/protocol';

/** The steps that dragging and the keys go by, in metres and radians. */
export const GRIDS = {
  coarse: { length: 0.1, angle: TURN / 24 },
  fine: { length: 0.01, angle: TURN / 360 },
} as const;
export type Grid = (typeof GRIDS)[keyof typeof GRIDS];

/** Drops the dust that binary fractions leave: 0.30000000000000004 is 0.3, and -0 is 0. */
export const tidy = (value: number) => Number(value.toFixed(10)) + 0;

export const snap = (value: number, step: number) => tidy(Math.round(value / step) * step);

export function snapPoint({ x, y }: Vector, { length }: Grid): Vector {
  return { x: snap(x, length), y: snap(y, length) };
}

export const plus = (a: Vector, b: Vector): Vector => ({ x: tidy(a.x + b.x), y: tidy(a.y + b.y) });
export const minus = (a: Vector, b: Vector): Vector => ({ x: tidy(a.x - b.x), y: tidy(a.y - b.y) });
export const times = ({ x, y }: Vector, factor: number): Vector => ({
  x: x * factor,
  y: y * factor,
});

export function centreOf(points: readonly Vector[]): Vector {
  return times(points.reduce(plus, { x: 0, y: 0 }), 1 / points.length);
}

/** The nearest value that a scene allows. */
export function within(quantity: SceneQuantity, value: number): number {
  const { min, max } = SCENE_RANGES[quantity];
  return clamp(tidy(value), min, max);
}
