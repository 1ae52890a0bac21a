import { nameAt } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import { slotStyle } from '../slot-style';
import type { Frame } from './frame';
import { THEME } from './theme';
import { shorten } from './words';

const MAX_LETTERS = 14;
/** With more players than this, only one's own name is shown. */
const MAX_TAGS = { roomy: 64, cramped: 8 };
/** Which way from its owner a tag may sit, the preferred first. */
const SIDES = [
  { x: 1, y: 1 },
  { x: 1, y: -1 },
  { x: -1, y: 1 },
  { x: -1, y: -1 },
] as const;
type Side = (typeof SIDES)[number];

interface Box extends Vector {
  width: number;
  height: number;
}

const overlap = (a: Box, b: Box) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** Names beside points of the stage. Tags never cover each other: one with no room is left out. */
export class NameTags {
  /** A tag keeps its side while it can, so that a crowd does not flicker. */
  private readonly sides = new Map<number, Side>();

  paint(frame: Frame, owners: readonly (Vector & { slot: number })[]): void {
    const { context, camera, names, ownSlot, fontFamily } = frame;
    const fontPx = Math.max(10, 13 * camera.emphasis);
    context.font = `800 ${fontPx}px ${fontFamily}`;
    const markPx = 13 * camera.emphasis;
    const marks = owners.map((at) => ({ ...camera.toCanvas(at), width: markPx, height: markPx }));
    const taken: Box[] = [];
    const fits = (box: Box) =>
      Math.abs(box.x - camera.left - camera.width / 2) <= (camera.width - box.width) / 2 &&
      Math.abs(box.y - camera.top - camera.height / 2) <= (camera.height - box.height) / 2 &&
      !taken.some((other) => overlap(box, other));

    const ownFirst = owners.toSorted((a, b) => +(b.slot === ownSlot) - +(a.slot === ownSlot));
    const crowded = owners.length > (camera.isCramped ? MAX_TAGS.cramped : MAX_TAGS.roomy);
    for (const owner of ownFirst) {
      const own = owner.slot === ownSlot;
      if (crowded && !own) break;
      const text = shorten(nameAt(owner.slot, names), MAX_LETTERS);
      if (!text) continue;
      const at = camera.toCanvas(owner);
      const width = context.measureText(text).width + fontPx;
      const height = fontPx * 1.5;
      const gap = camera.emphasis * (own ? 15 : 7);
      const boxOn = (side: Side): Box => ({
        x: at.x + side.x * (gap + width / 2),
        y: at.y + side.y * (gap + height / 2),
        width,
        height,
      });

      const preferred = this.sides.get(owner.slot) ?? SIDES[0];
      const free = [preferred, ...SIDES].filter((side) => fits(boxOn(side)));
      const side = free.find((one) => !marks.some((mark) => overlap(mark, boxOn(one)))) ?? free[0];
      if (!side) continue;
      this.sides.set(owner.slot, side);
      taken.push(boxOn(side));
      paintTag(context, boxOn(side), text, slotStyle(owner.slot).colour, own);
    }
  }
}

function paintTag(context: Frame['context'], box: Box, text: string, colour: string, own: boolean) {
  const { x, y, width, height } = box;
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, height / 2);
  context.fillStyle = own ? colour : 'rgb(11 18 38 / 82%)';
  context.fill();
  context.fillStyle = own ? THEME.ink : colour;
  context.fillText(text, x, y + height * 0.04);
}
