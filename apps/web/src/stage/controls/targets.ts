import { grabReach, pick, type Sight } from '@puckroom/game/view';
import type { Attachment, Vector } from '@puckroom/protocol';

/** The bodies that can be grabbed, where they are drawn. */
export function grabbables({ view, picture }: Sight) {
  return view.bodies.flatMap(({ id, grabbable, shape, pose }, index) =>
    grabbable ? [{ id, shape, pose: picture.bodies[index] ?? pose }] : [],
  );
}

/** The point of a puck that is drawn under a press. */
export function seenAt(sight: Sight, point: Vector): Attachment | null {
  const touch = pick(grabbables(sight), point, grabReach(sight.view.size));
  return touch && { body: touch.target.id, at: touch.at };
}
