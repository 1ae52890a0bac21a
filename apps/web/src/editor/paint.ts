import { TURN } from '@puckroom/game/view';
import type { Scene, Vector } from '@puckroom/protocol';
import { paintArrow } from '@/games/lab/paint/arrows';
import { inBodyFrame } from '@/stage/paint/bodies';
import type { Frame } from '@/stage/paint/frame';
import { fillDisc, strokePath, traceLine } from '@/stage/paint/shapes';
import { THEME } from '@/stage/paint/theme';
import type { EditorState } from './model/editor';
import { ARROW_SECONDS, type Handle } from './model/handles';
import { plus, times } from './model/measures';
import { isBody, outlineOf, partsNamed, pointOf, type Part } from './model/parts';

const SELECTED = '#ffc940';
const VELOCITY = '#8dffb0';
const ARROW = { colour: VELOCITY, widthPx: 3 };
const HANDLE_PX = 9;

/** Each grip's colour, and its sign as an SVG path about its centre. */
const HANDLES: Record<Handle['kind'], { colour: string; sign: string }> = {
  size: { colour: SELECTED, sign: 'M-5 0H5M-2-3-5 0-2 3M2-3 5 0 2 3' },
  turn: { colour: SELECTED, sign: 'M4 2A4.4 4.4 0 1 1 4-2M4.5-5V-1.5H1' },
  velocity: { colour: VELOCITY, sign: 'M-3-3.5 0 4 3-3.5' },
  end: { colour: SELECTED, sign: 'M-4 0H4M0-4V4' },
};

/** What the editor draws over the stage's own picture. */
export function paintEditing(frame: Frame, state: EditorState, handles: readonly Handle[]): void {
  const { scene, selection, sketch } = state;
  const { context, camera } = frame;
  for (const { position, velocity } of scene.pucks) {
    const tip = plus(position, times(velocity, ARROW_SECONDS));
    paintArrow(frame, camera.toCanvas(position), camera.toCanvas(tip), ARROW);
  }
  for (const part of partsNamed(scene, selection)) paintSelected(frame, scene, part);
  if (sketch) paintSketch(frame, sketch.kind, sketch.from, sketch.to);

  for (const { kind, at } of handles) {
    inBodyFrame(frame, { ...at, angle: 0 }, () => {
      const { colour, sign } = HANDLES[kind];
      fillDisc(context, { x: 0, y: 0 }, HANDLE_PX, colour);
      strokePath(context, THEME.ink, 1.6);
      context.stroke(new Path2D(sign));
    });
  }
}

function paintSelected(frame: Frame, scene: Scene, part: Part): void {
  const { context, camera } = frame;
  if (!isBody(part)) {
    const locate = (end: 'a' | 'b') => camera.toCanvas(pointOf(scene, part[end]));
    traceLine(context, locate('a'), locate('b'));
    strokePath(context, `${SELECTED}48`, 22);
    return;
  }
  const { shape, pose } = outlineOf(part);
  const pixels = (metres: number) => metres * camera.pixelsPerMetre + 6;
  inBodyFrame(frame, pose, () => {
    context.beginPath();
    if (shape.kind === 'circle') {
      context.arc(0, 0, Math.max(pixels(2 * shape.radius) / 2, shape.radius ? 0 : 12), 0, TURN);
    } else {
      const [width, height] = [pixels(shape.width), pixels(shape.height)];
      context.roundRect(-width / 2, -height / 2, width, height, 5);
    }
    strokePath(context, SELECTED, 2.5);
  });
}

function paintSketch({ context, camera }: Frame, kind: 'box' | 'line', start: Vector, end: Vector) {
  const [from, to] = [camera.toCanvas(start), camera.toCanvas(end)];
  context.save();
  context.setLineDash([6, 6]);
  if (kind === 'line') {
    traceLine(context, from, to);
  } else {
    context.beginPath();
    context.rect(from.x, from.y, to.x - from.x, to.y - from.y);
    context.fillStyle = `${SELECTED}18`;
    context.fill();
  }
  strokePath(context, SELECTED, 2);
  context.restore();
}

export function paintClock({ context, camera, fontFamily }: Frame, seconds: number): void {
  context.font = `800 18px ${fontFamily}`;
  context.fillStyle = THEME.chalk;
  context.textAlign = 'left';
  context.fillText(`${seconds.toFixed(1)} s`, camera.left + 18, camera.top + 26);
}
