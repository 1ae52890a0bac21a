import { TURN } from '@puckroom/game/view';
import type { Frame } from '@/stage/paint/frame';
import { fillDisc, strokePath, traceLine } from '@/stage/paint/shapes';
import { THEME } from '@/stage/paint/theme';
import { formatQuantity, roundDown } from '@/stage/quantities';
import { paintArrow, type ArrowKind } from './arrows';
import { paintText } from './text';

/** The room that a mark and its figure need on a small stage. */
const ENTRY_PX = 110;

/** In the top left corner: a length, what an arrow of that length stands for, and the time. */
export function paintScale(frame: Frame, kinds: readonly ArrowKind[]): void {
  const { context, camera, view, picture } = frame;
  const unit = camera.emphasis;
  const metres = roundDown(view.size.width / 12);
  const lengthPx = metres * camera.pixelsPerMetre;
  // A column would cover the pucks of a small stage, so there the marks run along its edge.
  const inset = (camera.isCramped ? 13 : 24) * unit;
  const left = camera.left + inset;
  const lastX = camera.isCramped ? camera.left + camera.width - ENTRY_PX * unit : left;
  let at = { x: left, y: camera.top + inset };
  const tip = () => ({ x: at.x + lengthPx, y: at.y });

  /** Writes beside the mark that was just drawn, and moves on to the next one's place. */
  function label(text: string, colour: string): void {
    const x = tip().x + 10 * unit;
    paintText(frame, text, { x, y: at.y }, colour);
    const nextX = x + context.measureText(text).width + 16 * unit;
    at = nextX < lastX ? { x: nextX, y: at.y } : { x: left, y: at.y + 24 * unit };
  }

  context.save();
  context.textAlign = 'left';
  traceLine(context, at, tip());
  for (const { x, y } of [at, tip()]) {
    context.moveTo(x, y - 4 * unit);
    context.lineTo(x, y + 4 * unit);
  }
  strokePath(context, THEME.spring, 2 * unit);
  label(formatQuantity(metres, 'm'), THEME.spring);

  for (const kind of kinds) {
    paintArrow(frame, at, tip(), kind);
    label(formatQuantity(metres / kind.metresPerUnit, kind.unit), kind.colour);
  }
  if (picture.measures) paintText(frame, `t = ${picture.measures.seconds.toFixed(2)} s`, at);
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
