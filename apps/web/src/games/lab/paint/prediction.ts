import { outerRadius, TURN, type PredictionStatus } from '@puckroom/game/view';
import { paintSlotMark } from '@/stage/paint/cursors';
import type { Frame } from '@/stage/paint/frame';
import { NameTags } from '@/stage/paint/name-tags';
import { strokePath, traceLine } from '@/stage/paint/shapes';
import { slotStyle } from '@/stage/slot-style';

export const RING_COLOUR = '#ffc940';
/** So many of the closest are joined to the answer, and so is the viewer's own guess. */
const LINES_SHOWN = 3;

const nameTags = new NameTags();

export function paintPrediction(frame: Frame, { puck, guesses, answer }: PredictionStatus): void {
  const { context, camera, view, picture, ownSlot } = frame;
  const index = view.bodies.findIndex(({ id }) => id === puck);
  const [body, state] = [view.bodies[index], picture.bodies[index]];
  if (!body || !state) return;

  const centre = camera.toCanvas(state);
  const radius = outerRadius(body.shape) * camera.pixelsPerMetre + 7 * camera.emphasis;
  context.beginPath();
  context.arc(centre.x, centre.y, radius, 0, TURN);
  strokePath(context, RING_COLOUR, 4 * camera.emphasis);

  guesses.forEach((guess, place) => {
    if (!answer || (place >= LINES_SHOWN && guess.slot !== ownSlot)) return;
    traceLine(context, camera.toCanvas(guess), camera.toCanvas(answer));
    strokePath(context, slotStyle(guess.slot).colour, 2 * camera.emphasis);
  });
  nameTags.paint(frame, guesses);
  for (const guess of guesses) {
    const size = (guess.slot === ownSlot ? 28 : 20) * camera.emphasis;
    paintSlotMark(frame, guess.slot, camera.toCanvas(guess), size);
  }
}
