import { PLAYER_RADIUS, type PlayerState } from '@puckroom/game/match';
import { nameAt, teamStyle, TURN } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import { inBodyFrame } from '../../../stage/paint/bodies';
import { paintSlotMark } from '../../../stage/paint/cursors';
import type { Frame } from '../../../stage/paint/frame';
import { fillDisc, strokePath } from '../../../stage/paint/shapes';
import { THEME } from '../../../stage/paint/theme';
import { paintWords, shorten } from '../../../stage/paint/words';
import { slotStyle } from '../../../stage/slot-style';
import { wantsCalm } from '../motion';

const MAX_LETTERS = 11;
export const SUN = '#ffc940';

export function colourOf({ slot, team }: { slot: number | null; team: number | null }): string {
  if (team !== null) return teamStyle(team).colour;
  return slot === null ? THEME.chalk : slotStyle(slot).colour;
}

export function nameOf({ names }: Frame, slot: number): string {
  return shorten(nameAt(slot, names), MAX_LETTERS);
}

export const playerRadiusPx = ({ camera }: Frame) => PLAYER_RADIUS * camera.pixelsPerMetre;

/** Clockwise from the top, `share` of the way round. */
export function paintRing(
  { context }: Frame,
  { x, y }: Vector,
  radius: number,
  { colour, width, share = 1 }: { colour: string; width: number; share?: number },
): void {
  context.beginPath();
  context.arc(x, y, radius, -TURN / 4, (share - 0.25) * TURN);
  strokePath(context, colour, width);
}

export function paintJet(frame: Frame, player: PlayerState): void {
  if (player.jet === null) return;
  const { context } = frame;
  const radius = playerRadiusPx(frame);
  const flicker = wantsCalm() ? 0 : 0.2 * Math.sin(performance.now() / 30 + player.slot);
  inBodyFrame(frame, { ...player, angle: player.jet }, () => {
    for (const [size, colour] of [
      [1, '#ff8a3c'],
      [0.6, '#fff0b0'],
    ] as const) {
      context.beginPath();
      context.moveTo(-0.8 * radius, -0.5 * size * radius);
      context.lineTo(-(1 + size * (1.1 + flicker)) * radius, 0);
      context.lineTo(-0.8 * radius, 0.5 * size * radius);
      context.fillStyle = colour;
      context.fill();
    }
  });
}

/** The team's colour round the seat's own shape. Every other team is also notched like a cog. */
export function paintPlayerPuck(frame: Frame, player: PlayerState, radius = playerRadiusPx(frame)) {
  const { context, camera } = frame;
  const at = camera.toCanvas(player);
  fillDisc(context, { x: at.x, y: at.y + radius * 0.15 }, radius, THEME.shadow);
  fillDisc(context, at, radius, colourOf(player));
  fillDisc(context, at, radius * 0.66, THEME.ink);
  if (player.team !== null && player.team % 2 === 1) {
    for (let notch = 0; notch < TURN - 0.1; notch += TURN / 6) {
      const rim = {
        x: at.x + Math.cos(notch) * radius * 0.84,
        y: at.y + Math.sin(notch) * radius * 0.84,
      };
      fillDisc(context, rim, radius * 0.11, THEME.ink);
    }
  }
  paintSlotMark(frame, player.slot, at, radius * 1.15);
}

export function paintName(frame: Frame, player: PlayerState, radius: number): void {
  const { x, y } = frame.camera.toCanvas(player);
  const fontPx = Math.max(10, 13.5 * frame.camera.emphasis);
  const drop = radius * 1.25 + fontPx * 0.6;
  const fitsBelow = y + drop + fontPx / 2 < frame.camera.top + frame.camera.height;
  const at = { x, y: fitsBelow ? y + drop : y - drop };
  paintWords(frame, nameOf(frame, player.slot), at, fontPx, colourOf(player));
}

/** A sign that points down at a puck, or up at one by the top edge. */
function paintSign(frame: Frame, at: Vector, gap: number, text: string, fontPx: number): void {
  const { context, camera, fontFamily } = frame;
  const way = at.y - gap - 2.2 * fontPx < Math.max(0, camera.top) ? 1 : -1;
  const tip = at.y + way * gap;
  const middle = tip + way * 1.15 * fontPx;
  context.font = `900 ${fontPx}px ${fontFamily}`;
  const width = context.measureText(text).width + fontPx;
  context.beginPath();
  context.roundRect(at.x - width / 2, middle - 0.7 * fontPx, width, 1.4 * fontPx, fontPx);
  context.moveTo(at.x, tip);
  context.lineTo(at.x + way * fontPx * 0.7, middle);
  context.lineTo(at.x - way * fontPx * 0.7, middle);
  context.closePath();
  strokePath(context, THEME.ink, 4);
  context.fillStyle = '#ffffff';
  context.fill();
  context.fillStyle = THEME.ink;
  context.fillText(text, at.x, middle + 1);
}

/** Nothing else on a stage glows or has a white sign. */
export function paintOwnGlow(frame: Frame, own: Vector, radius: number): void {
  const at = frame.camera.toCanvas(own);
  const glow = frame.context.createRadialGradient(at.x, at.y, radius, at.x, at.y, radius * 3.2);
  glow.addColorStop(0, 'rgb(255 255 255 / 55%)');
  glow.addColorStop(1, 'rgb(255 255 255 / 0%)');
  frame.context.beginPath();
  frame.context.arc(at.x, at.y, radius * 3.2, 0, TURN);
  frame.context.fillStyle = glow;
  frame.context.fill();
}

export function paintOwnSign(frame: Frame, own: Vector, radius: number): void {
  const { camera } = frame;
  paintSign(frame, camera.toCanvas(own), radius * 1.7, 'YOU', Math.max(13, 15 * camera.emphasis));
}

/** "Find me": rings that close in on a puck, and its name large enough for the back row. */
export function paintBeacon(frame: Frame, player: PlayerState, radius: number): void {
  const { camera } = frame;
  const at = camera.toCanvas(player);
  const sweep = wantsCalm() ? 0.5 : 1 - ((performance.now() / 600) % 1);
  for (const ring of [0, 1]) {
    const reach = radius * (1.5 + 2 * (ring + sweep));
    paintRing(frame, at, reach, { colour: SUN, width: (5 - 2 * ring) * camera.emphasis });
  }
  if (player.slot === frame.ownSlot) return;
  const fontPx = 30 * camera.emphasis;
  const way = at.y - camera.top < 3 * fontPx ? 1 : -1;
  paintWords(
    frame,
    nameOf(frame, player.slot),
    { x: at.x, y: at.y + way * (2 * radius + fontPx / 2) },
    fontPx,
    SUN,
  );
}

/** Dims all but one's own puck. */
export function paintSpotlight({ context, camera }: Frame, own: Vector, radius: number): void {
  const { x, y } = camera.toCanvas(own);
  context.beginPath();
  context.rect(camera.left, camera.top, camera.width, camera.height);
  context.arc(x, y, radius * 4, 0, TURN);
  context.fillStyle = 'rgb(3 8 22 / 55%)';
  context.fill('evenodd');
}
