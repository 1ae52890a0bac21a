import type { StageSize, WallDraft } from '@puckroom/protocol';

/** Most of each wall lies off the stage, so that no pull can squeeze a puck through it. */
const THICKNESS = 1;

/** Four walls round a stage, showing `inset` metres of themselves. */
export function fence({ width, height }: StageSize, inset = 0.1): WallDraft[] {
  const offset = inset - THICKNESS / 2;
  const level = { width: width + 2 * THICKNESS, height: THICKNESS };
  const upright = { width: THICKNESS, height: height + 2 * THICKNESS };
  return [
    { id: 'floor', position: { x: width / 2, y: offset }, ...level },
    { id: 'ceiling', position: { x: width / 2, y: height - offset }, ...level },
    { id: 'left-wall', position: { x: offset, y: height / 2 }, ...upright },
    { id: 'right-wall', position: { x: width - offset, y: height / 2 }, ...upright },
  ];
}
