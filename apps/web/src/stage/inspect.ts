import { outerRadius, type BodyState } from '@puckroom/game/view';
import type { Look, Vector } from '@puckroom/protocol';
import type { InspectedBody, Inspection } from './inspection';
import type { Frame } from './paint/frame';

export function inspect(frame: Frame | null, snapshots: number, guessing: boolean): Inspection {
  if (!frame) {
    return {
      game: null,
      snapshots,
      guessing,
      pixelsPerMetre: 0,
      bodies: {},
      sprites: [],
      cursors: [],
    };
  }
  const { view, picture, camera, names, ownSlot } = frame;
  const locate = ({ x, y }: Vector) => ({ world: { x, y }, css: camera.toCanvas({ x, y }) });
  const describe = (look: Look, state: BodyState, grabbable = false): InspectedBody => ({
    ...locate(state),
    kind: look.kind,
    angle: state.angle,
    radius: outerRadius(look.shape),
    grabbable,
    values: [...(state.values ?? [])],
  });

  return {
    game: view.game,
    snapshots,
    guessing,
    pixelsPerMetre: camera.pixelsPerMetre,
    bodies: Object.fromEntries(
      view.bodies.map((body, index) => [
        body.id,
        describe(body, picture.bodies[index] ?? body.pose, body.grabbable),
      ]),
    ),
    sprites: picture.sprites.flatMap((sprite) => {
      const look = view.looks[sprite.look];
      return look ? [{ ...describe(look, sprite), id: sprite.id }] : [];
    }),
    cursors: picture.cursors.map((cursor) => ({
      ...locate(cursor),
      slot: cursor.slot,
      name: names.get(cursor.slot) ?? '',
      own: cursor.slot === ownSlot,
      pressed: cursor.pressed,
      holding: (cursor.hold && view.bodies[cursor.hold.body]?.id) ?? null,
    })),
  };
}
