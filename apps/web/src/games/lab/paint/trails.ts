import { distance, PUCK_COLOURS } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import type { Frame } from '@/stage/paint/frame';
import { strokePath } from '@/stage/paint/shapes';
import { THEME } from '@/stage/paint/theme';

/** All the trails together, so that a gas has short ones and a phone keeps up. */
const POINT_BUDGET = 2400;
const MAX_POINTS = 500;
/** Points are at least this share of the stage's width apart. A puck at rest keeps its trail. */
const SPACING = 1 / 400;
/** A trail fades towards its old end, in this many steps. */
const SHADES = 5;

export interface Tracer {
  id: string;
  at: Vector;
  colour: string;
}

export function puckTracers({ view, picture }: Frame): Tracer[] {
  return view.bodies.flatMap(({ id, kind, colour = PUCK_COLOURS.blue }, index) => {
    const at = picture.bodies[index];
    return kind === 'puck' && at ? { id, at, colour } : [];
  });
}

export function centreTracers({ picture: { measures } }: Frame): Tracer[] {
  if (!measures) return [];
  const at = { x: measures.centreX, y: measures.centreY };
  return [{ id: 'centre of mass', at, colour: THEME.chalk }];
}

/** Where things have been. A trail lasts for as long as its tracer is given on every frame. */
export class Trails {
  private viewKey = -1;
  private paths = new Map<string, Vector[]>();

  paint(frame: Frame, tracers: readonly Tracer[]): void {
    const { key, size } = frame.view;
    const before = key === this.viewKey ? this.paths : undefined;
    const kept = Math.min(MAX_POINTS, POINT_BUDGET / tracers.length);
    this.viewKey = key;
    this.paths = new Map();

    for (const { id, at, colour } of tracers) {
      const path = before?.get(id) ?? [];
      const last = path.at(-1);
      if (!last || distance(last, at) > SPACING * size.width) path.push({ x: at.x, y: at.y });
      path.splice(0, path.length - kept);
      this.paths.set(id, path);
      paintPath(frame, path, colour);
    }
  }
}

function paintPath({ context, camera }: Frame, path: readonly Vector[], colour: string): void {
  const length = Math.ceil(path.length / SHADES);
  context.save();
  context.lineCap = 'butt';
  for (let shade = 0; shade < SHADES; shade++) {
    context.beginPath();
    for (const point of path.slice(shade * length, (shade + 1) * length + 1)) {
      const { x, y } = camera.toCanvas(point);
      context.lineTo(x, y);
    }
    context.globalAlpha = 0.3 + (0.6 * shade) / SHADES;
    strokePath(context, colour, 3 * camera.emphasis);
  }
  context.restore();
}
