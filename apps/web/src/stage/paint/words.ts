import type { Vector } from '@puckroom/protocol';
import type { Frame } from './frame';
import { THEME } from './theme';

/** Outlined, so that it reads over anything. */
export function paintWords(frame: Frame, text: string, at: Vector, fontPx: number, colour: string) {
  const { context, fontFamily } = frame;
  context.font = `900 ${Math.round(fontPx)}px ${fontFamily}`;
  context.strokeStyle = THEME.ink;
  context.lineWidth = fontPx / 4;
  context.strokeText(text, at.x, at.y);
  context.fillStyle = colour;
  context.fillText(text, at.x, at.y);
}

export function shorten(name: string, maxLetters: number): string {
  const letters = Array.from(name);
  return letters.length > maxLetters ? `${letters.slice(0, maxLetters - 1).join('')}…` : name;
}
