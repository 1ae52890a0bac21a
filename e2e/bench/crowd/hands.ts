import { encodeInput, IDLE_INPUT, TURN } from '@puckroom/game';

export const INPUT_MS = 100;
const DRAG_MS = 2_000;

/** A pointer that wanders over the lab's stage, and drags whatever it meets for half of the time. */
export function inputAt(slot: number, timeMs: number): Uint8Array {
  const ownMs = timeMs + 1_237 * slot;
  const pointer = {
    x: 8 + 6.5 * Math.sin((TURN * ownMs) / 11_000),
    y: 4.5 + 3.5 * Math.sin((TURN * ownMs) / 7_000 + slot),
  };
  return encodeInput({ ...IDLE_INPUT, pointer, pressed: ownMs % (2 * DRAG_MS) < DRAG_MS });
}

/** Sends that input in real time, out of step with the others. Returns what stops it. */
export function moveHand(slot: number, send: (input: Uint8Array) => void): () => void {
  let timer = setTimeout(() => {
    timer = setInterval(() => send(inputAt(slot, performance.now())), INPUT_MS);
  }, Math.random() * INPUT_MS);
  return () => clearTimeout(timer);
}
