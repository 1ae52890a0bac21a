import { PUCK_COLOURS, TURN, type BodyState } from '@puckroom/game/view';
import type { Look, Shape } from '@puckroom/protocol';
import type { BodyPainter, Frame } from './frame';
import { fillDisc, strokePath } from './shapes';
import { THEME } from './theme';

const ORIGIN = { x: 0, y: 0 };
const GLINT = 'rgb(255 255 255 / 85%)';

/** Runs `paint` with the origin at the body's centre and the axes turned with it. */
export function inBodyFrame({ context, camera }: Frame, state: BodyState, paint: () => void): void {
  const { x, y } = camera.toCanvas(state);
  context.save();
  context.translate(x, y);
  context.rotate(-state.angle);
  paint();
  context.restore();
}

function traceShape({ context, camera }: Frame, shape: Shape, insetPx = 0): void {
  const size = (metres: number) => Math.max(1, metres * camera.pixelsPerMetre - 2 * insetPx);
  context.beginPath();
  if (shape.kind === 'circle') {
    context.arc(0, 0, size(2 * shape.radius) / 2, 0, TURN);
  } else {
    const [width, height] = [size(shape.width), size(shape.height)];
    context.roundRect(-width / 2, -height / 2, width, height, Math.min(3, width / 4, height / 4));
  }
}

function fillShape(frame: Frame, shape: Shape, colour: string): void {
  traceShape(frame, shape);
  frame.context.fillStyle = colour;
  frame.context.fill();
}

export function paintPuck(frame: Frame, { shape, colour, label }: Look, state: BodyState): void {
  const { context, camera, fontFamily } = frame;
  const across = shape.kind === 'circle' ? 2 * shape.radius : Math.min(shape.width, shape.height);
  const radius = (across * camera.pixelsPerMetre) / 2;
  const rim = Math.max(1, radius * 0.14);

  inBodyFrame(frame, { ...state, y: state.y - across * 0.05 }, () =>
    fillShape(frame, shape, THEME.shadow),
  );
  inBodyFrame(frame, state, () => {
    fillShape(frame, shape, colour ?? PUCK_COLOURS.blue);
    traceShape(frame, shape, rim / 2);
    strokePath(context, 'rgb(255 255 255 / 30%)', rim);
    if (shape.kind !== 'circle') return;
    // An off-centre dot shows the spin.
    fillDisc(context, ORIGIN, radius * 0.42, 'rgb(11 18 38 / 13%)');
    fillDisc(context, { x: radius * 0.64, y: 0 }, Math.max(1, radius * 0.12), GLINT);
  });

  if (!label) return;
  const { x, y } = camera.toCanvas(state);
  context.font = `800 ${Math.max(9, Math.min(radius * 0.6, 26 * camera.emphasis))}px ${fontFamily}`;
  context.fillStyle = THEME.ink;
  context.fillText(label, x, y, 1.7 * radius);
}

function paintWall(frame: Frame, look: Look, state: BodyState): void {
  const { context, camera } = frame;
  const turns = 'moves' in look && look.moves === true;
  inBodyFrame(frame, state, () => {
    fillShape(frame, look.shape, look.colour ?? (turns ? THEME.motor : THEME.wall));
    if (turns) fillDisc(context, ORIGIN, 4 * camera.emphasis, THEME.ink);
  });
}

function paintPin({ context, camera }: Frame, { colour }: Look, state: BodyState): void {
  const centre = camera.toCanvas(state);
  const radius = 7 * camera.emphasis;
  fillDisc(context, centre, radius * 1.3, THEME.ink);
  fillDisc(context, centre, radius, colour ?? THEME.pin);
  fillDisc(context, centre, radius * 0.35, THEME.ink);
}

export const BODY_PAINTERS: Record<string, BodyPainter> = {
  puck: paintPuck,
  wall: paintWall,
  pin: paintPin,
};
