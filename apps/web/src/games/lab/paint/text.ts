import type { Vector } from '@puckroom/protocol';
import type { Frame } from '@/stage/paint/frame';
import { THEME } from '@/stage/paint/theme';
import { paintWords } from '@/stage/paint/words';

/** A reading, in the one size that the lab's instruments use. */
export function paintText(frame: Frame, text: string, at: Vector, colour: string = THEME.chalk) {
  paintWords(frame, text, at, 15 * frame.camera.emphasis, colour);
}
