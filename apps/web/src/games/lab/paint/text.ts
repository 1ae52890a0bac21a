import type { Vector } from '@puckroom/protocol';
import type { Frame } from '@/stage/paint/frame';
import { THEME } from '@/stage/paint/theme';

/** Outlined, so that it reads over anything. */
export function paintText(frame: Frame, text: string, at: Vector, colour: string = THEME.chalk) {
  const { context, camera, fontFamily } = frame;
  context.font = `800 ${15 * camera.emphasis}px ${fontFamily}`;
  context.strokeStyle = THEME.ink;
  context.lineWidth = 4 * camera.emphasis;
  context.strokeText(text, at.x, at.y);
  context.fillStyle = colour;
  context.fillText(text, at.x, at.y);
}
