import { clamp, distance, TURN, type Cursor } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import { slotStyle } from '../slot-style';
import { locate, type Frame } from './frame';
import { fillDisc, strokePath, traceCoil } from './shapes';
import { THEME } from './theme';

const outlines = new Map<string, Path2D>();

/** A seat's shape in its colour, `size` pixels across. */
export function paintSlotMark({ context }: Frame, slot: number, at: Vector, size: number): void {
  const { colour, outline } = slotStyle(slot);
  const path = outlines.get(outline) ?? new Path2D(outline);
  outlines.set(outline, path);
  context.save();
  context.translate(at.x, at.y);
  context.scale(size / 24, size / 24);
  context.strokeStyle = THEME.ink;
  context.lineWidth = 5;
  context.stroke(path);
  context.fillStyle = colour;
  context.fill(path);
  context.restore();
}

export function paintCursorSpring(frame: Frame, cursor: Cursor): void {
  const { context, camera } = frame;
  const held = cursor.hold && locate(frame, cursor.hold);
  if (!held) return;
  const { colour } = slotStyle(cursor.slot);
  const othersScale = camera.isCramped ? 0.5 : 0.85;
  const unit = camera.emphasis * (cursor.slot === frame.ownSlot ? 1.2 : othersScale);
  const at = camera.toCanvas(cursor);
  // On a short spring, more turns would merge into a blot that is slow to draw.
  const turns = clamp(Math.floor(distance(held, at) / (8 * unit)), 1, 8);
  traceCoil(context, held, at, { turns, radius: 6 * unit });
  strokePath(context, THEME.shadow, 4.5 * unit);
  strokePath(context, colour, 2 * unit);
  fillDisc(context, held, 5.5 * unit, THEME.ink);
  fillDisc(context, held, 4 * unit, colour);
}

export function paintCursor(frame: Frame, cursor: Cursor): void {
  const { context, camera } = frame;
  const at = camera.toCanvas(cursor);
  const own = cursor.slot === frame.ownSlot;
  const othersSize = camera.isCramped ? 13 : 19;
  const size = camera.emphasis * (own ? 24 : othersSize) * (cursor.pressed ? 0.85 : 1);
  if (own) {
    context.beginPath();
    context.arc(at.x, at.y, size * 0.85, 0, TURN);
    strokePath(context, THEME.ink, 5);
    strokePath(context, THEME.chalk, 2.5);
  }
  paintSlotMark(frame, cursor.slot, at, size);
}
