import type { LabSettings } from '@puckroom/game/view';
import type { SceneView, Vector } from '@puckroom/protocol';
import type { BodyPainter, Frame } from '@/stage/paint/frame';
import { strokePath, traceLine } from '@/stage/paint/shapes';
import { THEME } from '@/stage/paint/theme';
import { formatQuantity, roundDown } from '@/stage/quantities';
import { paintText } from './text';

/** With more pucks than this, figures beside the arrows would hide them. */
const MAX_LABELLED_PUCKS = 8;

export interface ArrowKind {
  colour: string;
  widthPx: number;
  unit: string;
  /** How long the arrow is for each unit. */
  metresPerUnit: number;
  /** What a puck's velocity is multiplied by. */
  factor: (mass: number) => number;
}

/** The kinds that are switched on. Momentum is the broader, so velocity shows on top of it. */
export function arrowKinds(view: SceneView, settings: LabSettings): ArrowKind[] {
  const { momenta, velocities, arrowSeconds } = settings;
  const heaviest = Math.max(0, ...view.bodies.map(({ mass }) => mass ?? 0));
  const momentum: ArrowKind = {
    colour: '#ff9fdc',
    widthPx: 7,
    unit: 'kg·m/s',
    metresPerUnit: arrowSeconds / roundDown(heaviest || 1),
    factor: (mass) => mass,
  };
  const velocity: ArrowKind = {
    colour: '#8dffb0',
    widthPx: 3,
    unit: 'm/s',
    metresPerUnit: arrowSeconds,
    factor: () => 1,
  };
  return [...(momenta ? [momentum] : []), ...(velocities ? [velocity] : [])];
}

/** Between two points of the canvas. */
export function paintArrow(
  { context, camera }: Frame,
  tail: Vector,
  tip: Vector,
  { colour, widthPx }: Pick<ArrowKind, 'colour' | 'widthPx'>,
): void {
  const length = Math.hypot(tip.x - tail.x, tip.y - tail.y);
  if (length < 3) return;
  const heading = Math.atan2(tip.y - tail.y, tip.x - tail.x);
  const barb = Math.min(length / 2, (8 + widthPx) * camera.emphasis);
  traceLine(context, tail, tip);
  for (const angle of [heading - 0.5, heading + 0.5]) {
    context.moveTo(tip.x, tip.y);
    context.lineTo(tip.x - barb * Math.cos(angle), tip.y - barb * Math.sin(angle));
  }
  strokePath(context, THEME.ink, (widthPx + 2.5) * camera.emphasis);
  strokePath(context, colour, widthPx * camera.emphasis);
}

function tipOf({ camera }: Frame, from: Vector, { x, y }: Vector, scale: number): Vector {
  return camera.toCanvas({ x: from.x + x * scale, y: from.y + y * scale });
}

export function paintVectors(frame: Frame, kinds: readonly ArrowKind[]): void {
  const { view, picture, camera } = frame;
  const pucks = view.bodies.flatMap(({ mass }, index) => {
    const state = picture.bodies[index];
    return mass && state?.velocity ? { mass, at: state, velocity: state.velocity } : [];
  });

  for (const { mass, at, velocity } of pucks) {
    const scaleOf = (kind: ArrowKind) => kind.factor(mass) * kind.metresPerUnit;
    for (const kind of kinds) {
      paintArrow(frame, camera.toCanvas(at), tipOf(frame, at, velocity, scaleOf(kind)), kind);
    }
    const speed = Math.hypot(velocity.x, velocity.y);
    if (pucks.length > MAX_LABELLED_PUCKS || speed < 0.01) continue;
    // The figures stack above the furthest tip, so that they never cover each other.
    const { x, y } = tipOf(frame, at, velocity, Math.max(...kinds.map(scaleOf)));
    kinds.forEach((kind, row) => {
      const figure = formatQuantity(speed * kind.factor(mass), kind.unit, 2);
      paintText(frame, figure, { x, y: y - (20 + 18 * row) * camera.emphasis }, kind.colour);
    });
  }
}

/** A shot's arrow reaches to where the puck would be after this long. */
const AIM_SECONDS = 1 / 3;

export const paintAim: BodyPainter = (frame, _look, state) => {
  const { velocity } = state;
  if (!velocity) return;
  const tip = tipOf(frame, state, velocity, AIM_SECONDS);
  paintArrow(frame, frame.camera.toCanvas(state), tip, { colour: THEME.chalk, widthPx: 3 });
  const figure = formatQuantity(Math.hypot(velocity.x, velocity.y), 'm/s', 2);
  paintText(frame, figure, { x: tip.x, y: tip.y - 20 * frame.camera.emphasis });
};
