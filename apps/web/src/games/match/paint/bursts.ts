import type { BurstKind, BurstState } from '@puckroom/game/match';
import { clamp } from '@puckroom/game/view';
import type { Frame } from '../../../stage/paint/frame';
import { fillDisc } from '../../../stage/paint/shapes';
import { THEME } from '../../../stage/paint/theme';
import { paintWords } from '../../../stage/paint/words';
import { wantsCalm } from '../motion';
import { colourOf, nameOf, paintRing, SUN } from './players';

/** How many sparks fly, and how many metres. */
const BLASTS: Record<BurstKind, { sparks: number; reach: number }> = {
  hit: { sparks: 6, reach: 0.8 },
  kick: { sparks: 0, reach: 1.1 },
  pop: { sparks: 18, reach: 1.9 },
  bonus: { sparks: 8, reach: 1.2 },
  cheer: { sparks: 48, reach: 4 },
};
const GOLDEN_ANGLE = 2.39996;

/** All of it follows from the burst's id and progress, so no particles are kept between frames. */
export function paintBurst(frame: Frame, burst: BurstState, cheer: string): void {
  const { context, camera } = frame;
  const { id, kind, progress, slot, points } = burst;
  const { sparks, reach } = BLASTS[kind];
  const metre = camera.pixelsPerMetre;
  const at = camera.toCanvas(burst);
  const colour = colourOf(burst);
  const calm = wantsCalm();
  const spread = calm ? 0.5 : 1 - (1 - progress) ** 3;

  context.globalAlpha = 1 - progress;
  paintRing(frame, at, reach * metre * spread, { colour, width: 0.1 * metre * (1 - progress) + 1 });
  context.globalAlpha = Math.min(1, 3 * (1 - progress));
  for (let spark = 0; spark < (calm ? 0 : sparks); spark++) {
    const heading = id + spark * GOLDEN_ANGLE;
    const far = reach * metre * spread * (0.35 + 0.75 * ((spark * 0.37) % 1));
    const to = { x: at.x + Math.cos(heading) * far, y: at.y + Math.sin(heading) * far };
    const tint = [colour, SUN, colour, THEME.chalk][spark % 4] ?? colour;
    fillDisc(context, to, metre * (0.03 + 0.03 * reach ** 0.7) * (1.3 - progress), tint);
  }

  const own = slot === frame.ownSlot;
  if (kind === 'cheer') {
    const fontPx = 52 * camera.emphasis * (calm ? 1 : 0.6 + 0.4 * spread);
    // A goal is at the very edge, where the words would be cut off.
    const x = clamp(at.x, camera.left + 2 * fontPx, camera.left + camera.width - 2 * fontPx);
    const y = clamp(at.y, camera.top + fontPx, camera.top + camera.height - 1.3 * fontPx);
    paintWords(frame, cheer, { x, y }, fontPx, colour);
    if (slot !== null) {
      paintWords(frame, nameOf(frame, slot), { x, y: y + 0.8 * fontPx }, fontPx / 2, THEME.chalk);
    }
  } else if (slot !== null && points > 0 && (own || kind === 'pop')) {
    const above = { x: at.x, y: at.y - metre * (0.5 + spread) };
    paintWords(frame, `+${points}`, above, (own ? 30 : 18) * camera.emphasis, own ? SUN : colour);
  }
  context.globalAlpha = 1;
}
