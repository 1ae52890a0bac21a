import { BUTTONS } from '@puckroom/game/view';
import type { Controls } from './controls';

export type ButtonName = keyof typeof BUTTONS;

/** Presses or lifts one button, and leaves the others as they are. */
export function setButton(controls: Controls, name: ButtonName, down: boolean): void {
  const { buttons } = controls.input;
  controls.set({ buttons: down ? buttons | BUTTONS[name] : buttons & ~BUTTONS[name] });
}
