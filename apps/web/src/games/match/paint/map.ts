import type { Vector } from '@puckroom/protocol';
import type { Frame } from '../../../stage/paint/frame';
import { fillDisc, strokePath } from '../../../stage/paint/shapes';
import { THEME } from '../../../stage/paint/theme';

const WIDTH_PX = 104;
const MARGIN_PX = 6;

export interface MapDot extends Vector {
  colour: string;
  radiusPx: number;
}

/** The whole stage in a corner, for a screen that shows only part of it. */
export function paintMap({ context, camera, view }: Frame, dots: readonly MapDot[]): void {
  const scale = WIDTH_PX / view.size.width;
  const height = view.size.height * scale;
  const left = Math.min(camera.canvas.width, camera.left + camera.width) - WIDTH_PX - MARGIN_PX;
  const top = Math.max(0, camera.top) + MARGIN_PX;
  context.beginPath();
  context.roundRect(left, top, WIDTH_PX, height, 6);
  context.fillStyle = 'rgb(11 18 38 / 75%)';
  context.fill();
  strokePath(context, THEME.motor, 1);
  for (const { x, y, colour, radiusPx } of dots) {
    fillDisc(context, { x: left + x * scale, y: top + height - y * scale }, radiusPx, colour);
  }
}
