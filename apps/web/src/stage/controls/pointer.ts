import { keepOnStage } from '@puckroom/game/view';
import type { Frame } from '../paint/frame';
import { setButton } from './buttons';
import type { Controls } from './controls';

const MOUSE = { left: { button: 0, bit: 1 }, right: { button: 2, bit: 2 } };

/** Mouse, pen and touch, until `signal` aborts. The first finger down is the cursor. */
export function followPointer(
  canvas: HTMLCanvasElement,
  controls: Controls,
  drawn: () => Frame | null,
  signal: AbortSignal,
): void {
  const on = (type: `pointer${'down' | 'move' | 'up' | 'cancel' | 'leave'}`, handle: Handler) =>
    canvas.addEventListener(type, (event) => event.isPrimary && handle(event), { signal });

  // While one mouse button is held, a change of the other comes as a move.
  function followButtons({ button, buttons }: PointerEvent) {
    if (button === MOUSE.left.button) controls.set({ pressed: (buttons & MOUSE.left.bit) !== 0 });
    if (button === MOUSE.right.button)
      setButton(controls, 'secondary', (buttons & MOUSE.right.bit) !== 0);
  }

  function pointerOf({ clientX, clientY }: PointerEvent) {
    const frame = drawn();
    if (!frame) return null;
    const { left, top } = canvas.getBoundingClientRect();
    const point = frame.camera.toStage({ x: clientX - left, y: clientY - top });
    return keepOnStage(point, frame.view.size);
  }

  on('pointerdown', (event) => {
    // The drag goes on when the pointer leaves the canvas.
    canvas.setPointerCapture(event.pointerId);
    controls.set({ pointer: pointerOf(event) });
    followButtons(event);
  });
  on('pointermove', (event) => {
    controls.set({ pointer: pointerOf(event) });
    followButtons(event);
  });
  on('pointerup', followButtons);
  on('pointercancel', () => controls.set({ pointer: null, pressed: false }));
  on('pointerleave', () => controls.set({ pointer: null, pressed: false }));
}

type Handler = (event: PointerEvent) => void;
