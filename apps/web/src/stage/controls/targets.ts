import { grabReach, pick, type BodyState, type Sight } from '@puckroom/game/view';
import type { Attachment, BodyView, Vector } from '@puckroom/protocol';

export type Grabbable = BodyView & { pose: BodyState };

/** The bodies that can be grabbed, where they are drawn. */
export function grabbables({ view, picture }: Sight): Grabbable[] {
  return view.bodies.flatMap((body, index) =>
    body.grabbable ? [{ ...body, pose: picture.bodies[index] ?? body.pose }] : [],
  );
}

/** The point of a puck that is drawn under a press. */
export function seenAt(sight: Sight, point: Vector): Attachment | null {
  const touch = pick(grabbables(sight), point, grabReach(sight.view.size));
  return touch && { body: touch.target.id, at: touch.at };
}
