import { TURN } from '@puckroom/game/view';
import type { Frame } from '@/stage/paint/frame';
import { fillDisc, strokePath, traceLine } from '@/stage/paint/shapes';
import { THEME } from '@/stage/paint/theme';
import { formatQuantity, roundDown } from '@/stage/quantities';
import { paintArrow, type ArrowKind } from './arrows';
import { paintText } from './text';

/** In the top left corner: a length, what an arrow of that length stands for, and the time. */
export function paintScale(frame: Frame, kinds: readonly ArrowKind[]): void {
  const { context, camera, view, picture } = frame;
  const unit = camera.emphasis;
  const metres = roundDown(view.size.width / 12);
  const left = camera.left + 22 * unit;
  const right = left + metres * camera.pixelsPerMetre;
  const rowY = (row: number) => camera.top + (26 + 24 * row) * unit;
  const label = (row: number, text: string, colour?: string) =>
    paintText(frame, text, { x: right + 10 * unit, y: rowY(row) }, colour);

  context.save();
  context.textAlign = 'left';
  traceLine(context, { x: left, y: rowY(0) }, { x: right, y: rowY(0) });
  for (const x of [left, right]) {
    context.moveTo(x, rowY(0) - 4 * unit);
    context.lineTo(x, rowY(0) + 4 * unit);
  }
  strokePath(context, THEME.spring, 2 * unit);
  label(0, formatQuantity(metres, 'm'), THEME.spring);

  kinds.forEach((kind, index) => {
    const y = rowY(index + 1);
    paintArrow(frame, { x: left, y }, { x: right, y }, kind);
    label(index + 1, formatQuantity(metres / kind.metresPerUnit, kind.unit), kind.colour);
  });
  if (picture.measures) {
    const time = `t = ${picture.measures.seconds.toFixed(2)} s`;
    paintText(frame, time, { x: left, y: rowY(kinds.length + 1) });
  }
  context.restore();
}

/** The engineer's mark: a disc with two opposite quarters filled. */
export function paintCentreOfMass({ context, camera, picture }: Frame): void {
  if (!picture.measures) return;
  const at = camera.toCanvas({ x: picture.measures.centreX, y: picture.measures.centreY });
  const radius = 9 * camera.emphasis;
  fillDisc(context, at, radius * 1.2, THEME.chalk);
  context.beginPath();
  for (const start of [0, TURN / 2]) {
    context.moveTo(at.x, at.y);
    context.arc(at.x, at.y, radius, start, start + TURN / 4);
  }
  context.fillStyle = THEME.ink;
  context.fill();
}
