import {
  beadsIn,
  crossed,
  heldBy,
  springsOf,
  traysOf,
  type Tray,
} from '@puckroom/game/games/untangle';
import type { PlayerState } from '@puckroom/game/match';
import { outerRadius, teamStyle } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import { paintSlotMark } from '../../stage/paint/cursors';
import type { Frame, Skin } from '../../stage/paint/frame';
import { fillDisc, strokePath, traceCoil, traceLine } from '../../stage/paint/shapes';
import { THEME } from '../../stage/paint/theme';
import { paintWords } from '../../stage/paint/words';
import { slotStyle } from '../../stage/slot-style';
import { matchSkin, ownIn } from '../match/paint/match-skin';
import { paintRing, playerRadiusPx } from '../match/paint/players';

const KNOTTED = '#ff5468';
const CLEAR = '#9fe8c8';
const HAND_SCALE = 0.5;

function paintTray(frame: Frame, tray: Tray): void {
  const { context, camera, picture } = frame;
  const { colour, name } = teamStyle(tray.team);
  const metre = camera.pixelsPerMetre;
  const corner = camera.toCanvas({ x: tray.left + 0.1, y: tray.bottom + tray.height - 0.1 });
  const width = (tray.width - 0.2) * metre;
  context.beginPath();
  context.roundRect(corner.x, corner.y, width, (tray.height - 0.2) * metre, 0.4 * metre);
  context.fillStyle = '#0f1b36';
  context.fill();
  strokePath(context, colour, 0.06 * metre);

  const beads = beadsIn(tray, picture.bodies).map((bead) => camera.toCanvas(bead));
  const springs = springsOf(tray, beads);
  const knotted = crossed(springs);
  const title = knotted.length ? `${name} · ${knotted.length} crossed` : name;
  paintWords(
    frame,
    title,
    { x: corner.x + width / 2, y: corner.y + 0.45 * metre },
    0.38 * metre,
    colour,
  );

  paintFlesh(frame, tray, beads, `${colour}30`);
  for (const spring of springs) {
    if (knotted.includes(spring)) traceLine(context, ...spring);
    else traceCoil(context, ...spring, { turns: 5, radius: 0.07 * metre });
    // Crossed springs are thick and straight as well as red, for those who cannot see the colour.
    strokePath(
      context,
      knotted.includes(spring) ? KNOTTED : CLEAR,
      metre * (knotted.includes(spring) ? 0.09 : 0.03),
    );
  }
  paintBeads(frame, tray, beads);
}

/** Each cell is filled by itself, so a fold shows as a thicker patch. */
function paintFlesh({ context }: Frame, { columns }: Tray, beads: Vector[], colour: string): void {
  context.fillStyle = colour;
  for (let index = 0; index < beads.length - columns; index++) {
    if ((index + 1) % columns === 0) continue;
    context.beginPath();
    for (const step of [0, 1, columns + 1, columns]) {
      const { x = 0, y = 0 } = beads[index + step] ?? {};
      context.lineTo(x, y);
    }
    context.fill();
  }
}

/** Numbered as a page is read, and a hue for each column: two hints at where a bead belongs. */
function paintBeads(frame: Frame, tray: Tray, beads: Vector[]): void {
  const { context, camera, view, fontFamily } = frame;
  const { columns, rows, firstBody } = tray;
  const shape = view.bodies[firstBody]?.shape;
  const radius = shape ? outerRadius(shape) * camera.pixelsPerMetre : 0;
  context.font = `900 ${radius * 1.15}px ${fontFamily}`;
  for (const [index, at] of beads.entries()) {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    fillDisc(context, at, radius * 1.12, THEME.ink);
    fillDisc(context, at, radius, `hsl(${45 + (column * 260) / (columns - 1)} 90% 74%)`);
    context.fillStyle = THEME.ink;
    context.fillText(String((rows - 1 - row) * columns + column + 1), at.x, at.y + radius * 0.06);
  }
}

function paintHand(frame: Frame, hand: PlayerState): void {
  const { camera, picture } = frame;
  const held = heldBy(hand);
  const bead = held === null ? undefined : picture.bodies[held];
  if (bead) {
    const metre = camera.pixelsPerMetre;
    const ring = { colour: slotStyle(hand.slot).colour, width: 0.09 * metre };
    paintRing(frame, camera.toCanvas(bead), 0.43 * metre, ring);
  }
  paintSlotMark(frame, hand.slot, camera.toCanvas(hand), 2 * HAND_SCALE * playerRadiusPx(frame));
}

/** A student's screen is given to their own tray. */
const focusOnOwnTray: Skin['focus'] = (subject, canvas) => {
  const team = ownIn(subject)?.team;
  const tray = traysOf(subject.view).find((candidate) => candidate.team === team);
  if (!tray) return null;
  const { left, bottom, width, height } = tray;
  const pixelsPerMetre = Math.min(canvas.width / width, canvas.height / height);
  return { x: left + width / 2, y: bottom + height / 2, pixelsPerMetre };
};

export const untangleSkin = matchSkin({
  cheer: 'FLAT!',
  under(frame) {
    const team = frame.ownSlot === 0 ? undefined : ownIn(frame)?.team;
    for (const tray of traysOf(frame.view)) {
      frame.context.globalAlpha = team === undefined || team === tray.team ? 1 : 0.3;
      paintTray(frame, tray);
    }
    frame.context.globalAlpha = 1;
  },
  bodies: { bead: () => undefined },
  player: paintHand,
  playerScale: HAND_SCALE,
  focus: focusOnOwnTray,
});
