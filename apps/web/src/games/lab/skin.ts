import type { Vector } from '@puckroom/protocol';
import type { Frame, Skin } from '../../stage/paint/frame';
import { strokePath, traceLine } from '../../stage/paint/shapes';
import { THEME } from '../../stage/paint/theme';

/** An arrow reaches to where its puck would be after this long. */
const ARROW_SECONDS = 0.5;
const VELOCITY_COLOUR = '#8dffb0';

function paintArrow({ context, camera }: Frame, from: Vector, to: Vector, colour: string): void {
  const [tail, tip] = [camera.toCanvas(from), camera.toCanvas(to)];
  const length = Math.hypot(tip.x - tail.x, tip.y - tail.y);
  if (length < 3) return;
  const heading = Math.atan2(tip.y - tail.y, tip.x - tail.x);
  const barb = Math.min(length / 2, 11 * camera.emphasis);
  traceLine(context, tail, tip);
  for (const angle of [heading - 0.5, heading + 0.5]) {
    context.moveTo(tip.x, tip.y);
    context.lineTo(tip.x - barb * Math.cos(angle), tip.y - barb * Math.sin(angle));
  }
  strokePath(context, THEME.ink, 5.5 * camera.emphasis);
  strokePath(context, colour, 3 * camera.emphasis);
}

export const labSkin: Skin = {
  over(frame) {
    for (const { x, y, velocity } of frame.picture.bodies) {
      if (!velocity) continue;
      const tip = { x: x + velocity.x * ARROW_SECONDS, y: y + velocity.y * ARROW_SECONDS };
      paintArrow(frame, { x, y }, tip, VELOCITY_COLOUR);
    }
  },
};
