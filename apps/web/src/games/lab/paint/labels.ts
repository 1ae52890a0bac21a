import { clamp, PUCK_COLOURS } from '@puckroom/game/view';
import { paintPuck } from '@/stage/paint/bodies';
import type { BodyPainter, Frame } from '@/stage/paint/frame';
import { THEME } from '@/stage/paint/theme';

export const paintBarePuck: BodyPainter = (frame, look, state) =>
  paintPuck(frame, { ...look, label: undefined }, state);

/** Rods, springs and arrows all meet at a puck's centre, so its label goes on top of them. */
export function paintLabels({ context, camera, view, picture, fontFamily }: Frame): void {
  view.bodies.forEach(({ label, shape, colour = PUCK_COLOURS.blue, pose }, index) => {
    if (!label) return;
    const { x, y } = camera.toCanvas(picture.bodies[index] ?? pose);
    const metres = shape.kind === 'circle' ? 2 * shape.radius : Math.min(shape.width, shape.height);
    const acrossPx = metres * camera.pixelsPerMetre;
    const fontPx = clamp(0.3 * acrossPx, 9, 26 * camera.emphasis);
    context.font = `800 ${fontPx}px ${fontFamily}`;
    context.strokeStyle = colour;
    context.lineWidth = 0.4 * fontPx;
    context.strokeText(label, x, y, 0.8 * acrossPx);
    context.fillStyle = THEME.ink;
    context.fillText(label, x, y, 0.8 * acrossPx);
  });
}
