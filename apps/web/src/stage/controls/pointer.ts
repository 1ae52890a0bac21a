import type { Frame } from '../paint/frame';
import type { Controls } from './controls';
import { keepOnStage } from './targets';

/** Mouse, pen and touch, until `signal` aborts. The first finger down is the cursor. */
export function followPointer(
  canvas: HTMLCanvasElement,
  controls: Controls,
  drawn: () => Frame | null,
  signal: AbortSignal,
): void {
  const on = (type: `pointer${'down' | 'move' | 'up' | 'cancel' | 'leave'}`, handle: Handler) =>
    canvas.addEventListener(type, (event) => event.isPrimary && handle(event), { signal });

  function pointerOf({ clientX, clientY }: PointerEvent) {
    const frame = drawn();
    if (!frame) return null;
    const { left, top } = canvas.getBoundingClientRect();
    const point = frame.camera.toStage({ x: clientX - left, y: clientY - top });
    return keepOnStage(point, frame.view.size);
  }

  on('pointerdown', (event) => {
    if (event.button !== 0) return;
    // The drag goes on when the pointer leaves the canvas.
    canvas.setPointerCapture(event.pointerId);
    controls.set({ pointer: pointerOf(event), pressed: true });
  });
  on('pointermove', (event) => controls.set({ pointer: pointerOf(event) }));
  on('pointerup', () => controls.set({ pressed: false }));
  on('pointercancel', () => controls.set({ pointer: null, pressed: false }));
  on('pointerleave', () => controls.set({ pointer: null, pressed: false }));
}

type Handler = (event: PointerEvent) => void;
