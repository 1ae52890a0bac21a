import { clamp, TURN } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';

type Context = CanvasRenderingContext2D;

export function fillDisc(context: Context, { x, y }: Vector, radius: number, colour: string): void {
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
  context.fillStyle = colour;
  context.fill();
}

export function strokePath(context: Context, colour: string, width: number): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

export function traceLine(context: Context, from: Vector, to: Vector): void {
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(to.x, to.y);
}

const POINTS_PER_TURN = 12;

/** A helix seen from a little to one side, so that each turn is a loop. */
export function traceCoil(
  context: Context,
  from: Vector,
  to: Vector,
  { turns, radius }: { turns: number; radius: number },
): void {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  context.beginPath();
  if (length < 1) return;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const lead = clamp(radius, 0, length / 4);
  const loop = Math.min(radius * 0.55, length / 8);
  const advance = length - 2 * lead - 2 * loop;
  // The extra half turn ends the wire on the axis, at the far side of its last loop.
  const points = (turns + 0.5) * POINTS_PER_TURN;

  context.moveTo(from.x, from.y);
  for (let point = 0; point <= points; point++) {
    const phase = (TURN * point) / POINTS_PER_TURN;
    const along = lead + (advance * point) / points + loop * (1 - Math.cos(phase));
    const across = radius * Math.sin(phase);
    context.lineTo(from.x + along * dx - across * dy, from.y + along * dy + across * dx);
  }
  context.lineTo(to.x, to.y);
}
