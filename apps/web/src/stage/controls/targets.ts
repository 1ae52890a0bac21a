import { clamp, pick, type Hold, type Sight } from '@puckroom/game/view';
import type { StageSize, Vector } from '@puckroom/protocol';

/** The bodies that can be grabbed, where they are drawn. */
export function grabbables({ view, picture }: Sight) {
  return view.bodies.flatMap(({ grabbable, shape, pose }, index) =>
    grabbable ? [{ index, shape, pose: picture.bodies[index] ?? pose }] : [],
  );
}

export function holdAt(sight: Sight, point: Vector, reach: number): Hold | null {
  const touch = pick(grabbables(sight), point, reach);
  return touch && { body: touch.target.index, at: touch.at };
}

export function keepOnStage({ x, y }: Vector, { width, height }: StageSize): Vector {
  return { x: clamp(x, 0, width), y: clamp(y, 0, height) };
}
