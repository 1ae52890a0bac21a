import type { BodyState } from '@puckroom/game/view';
import type { Look } from '@puckroom/protocol';
import { Camera } from '../camera';
import { BODY_PAINTERS, paintPuck } from './bodies';
import { paintConnector } from './connectors';
import { paintCursor, paintCursorSpring } from './cursors';
import type { Frame, Skin } from './frame';
import { NameTags } from './name-tags';
import { strokePath } from './shapes';
import { THEME } from './theme';

/** Past this, more pixels cost a phone more than they show. */
const MAX_PIXEL_RATIO = 2.5;

export class Renderer {
  private readonly nameTags = new NameTags();
  private readonly fontFamily: string;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.fontFamily = getComputedStyle(canvas).fontFamily;
  }

  /** Returns what it drew, or null while the canvas has no size. */
  draw(subject: Omit<Frame, 'context' | 'camera' | 'fontFamily'>, skin: Skin = {}): Frame | null {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const context = this.canvas.getContext('2d');
    if (!context || width === 0 || height === 0) return null;
    this.clear(context, width, height);

    const size = { width, height };
    const camera = new Camera(subject.view.size, size, skin.focus?.(subject, size));
    const frame = { ...subject, context, camera, fontFamily: this.fontFamily };
    const cursors = skin.ownsCursors ? [] : subject.picture.cursors;
    context.save();
    paintTable(frame);
    skin.under?.(frame);
    paintScene(frame, skin);
    skin.over?.(frame);
    context.restore();

    for (const cursor of cursors) paintCursorSpring(frame, cursor);
    for (const cursor of cursors) paintCursor(frame, cursor);
    this.nameTags.paint(frame, cursors);
    return frame;
  }

  private clear(context: CanvasRenderingContext2D, width: number, height: number): void {
    const { canvas } = this;
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const pixels = { width: Math.round(width * ratio), height: Math.round(height * ratio) };
    if (canvas.width !== pixels.width || canvas.height !== pixels.height) {
      Object.assign(canvas, pixels);
    }
    context.setTransform(pixels.width / width, 0, 0, pixels.height / height, 0, 0);
    context.clearRect(0, 0, width, height);
    context.lineCap = context.lineJoin = 'round';
    context.textAlign = 'center';
    context.textBaseline = 'middle';
  }
}

/** Paints the table with a line every metre, and clips what follows to it. */
function paintTable({ context, camera }: Frame): void {
  const { left, top, width, height, pixelsPerMetre } = camera;
  context.beginPath();
  context.rect(left, top, width, height);
  context.clip();
  context.fillStyle = THEME.table;
  context.fill();
  context.beginPath();
  for (let x = pixelsPerMetre; x < width - 1; x += pixelsPerMetre) {
    context.moveTo(left + x, top);
    context.lineTo(left + x, top + height);
  }
  for (let y = height - pixelsPerMetre; y > 1; y -= pixelsPerMetre) {
    context.moveTo(left, top + y);
    context.lineTo(left + width, top + y);
  }
  strokePath(context, THEME.grid, 1);
}

/** Connectors go over the bodies that they join, and pins over the connectors. */
function paintScene(frame: Frame, skin: Skin): void {
  const { view, picture } = frame;
  const painters = new Map(Object.entries({ ...BODY_PAINTERS, ...skin.bodies }));
  const paint = (look: Look, state: BodyState) =>
    (painters.get(look.kind) ?? paintPuck)(frame, look, state);
  const paintBodies = ({ pins }: { pins: boolean }) =>
    view.bodies.forEach((body, index) => {
      if ((body.kind === 'pin') === pins) paint(body, picture.bodies[index] ?? body.pose);
    });

  paintBodies({ pins: false });
  for (const connector of view.connectors) paintConnector(frame, connector);
  paintBodies({ pins: true });
  for (const sprite of picture.sprites) {
    const look = view.looks[sprite.look];
    if (look) paint(look, sprite);
  }
}
