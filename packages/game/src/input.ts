import type { StageSize, Vector } from '@puckroom/protocol';
import { clamp, limitLength } from './geometry';

export const STRENGTHS = ['gentle', 'normal', 'strong'] as const;
export type Strength = (typeof STRENGTHS)[number];

/** Bits of `Input.buttons`. Each game gives them their meaning. */
export const BUTTONS = { primary: 1, secondary: 2, tertiary: 4 } as const;

/** The current state of a player's controls. It replaces the one before, so none must arrive. */
export interface Input {
  /** In metres. Null while the pointer is off the stage. */
  pointer: Vector | null;
  pressed: boolean;
  strength: Strength;
  /** In the lab, a press aims a puck and letting go shoots it. */
  slingshot: boolean;
  /** Sticks, with y up and a length of at most 1. */
  move: Vector;
  aim: Vector;
  buttons: number;
}

export const IDLE_INPUT: Readonly<Input> = {
  pointer: null,
  pressed: false,
  strength: 'normal',
  slingshot: false,
  move: { x: 0, y: 0 },
  aim: { x: 0, y: 0 },
  buttons: 0,
};

/** How far from a puck a press still takes it: about a fingertip on a phone. */
export function grabReach({ width, height }: StageSize): number {
  return Math.max(width, height) / 50;
}

const INPUT_BYTES = 10;
const POINTING = 0b0100;
const PRESSED = 0b1000;
const SLINGSHOT = 0b1_0000;
const STRENGTH_MASK = 0b0011;
const STICK_STEPS = 127;

/** Flags, buttons, the pointer in millimetres, then the two sticks. */
export function encodeInput(input: Input): Uint8Array {
  const { pointer, pressed, strength, slingshot, move, aim, buttons } = input;
  const bytes = new Uint8Array(INPUT_BYTES);
  const data = new DataView(bytes.buffer);
  bytes[0] =
    STRENGTHS.indexOf(strength) |
    (pointer ? POINTING : 0) |
    (pressed ? PRESSED : 0) |
    (slingshot ? SLINGSHOT : 0);
  bytes[1] = buttons;
  [pointer?.x ?? 0, pointer?.y ?? 0].forEach((metres, index) =>
    data.setUint16(2 + 2 * index, clamp(Math.round(metres * 1000), 0, 0xffff)),
  );
  [move.x, move.y, aim.x, aim.y].forEach((tilt, index) =>
    data.setInt8(6 + index, Math.round(clamp(tilt, -1, 1) * STICK_STEPS)),
  );
  return bytes;
}

/** Returns null for junk, and otherwise input that is safe to act on. */
export function decodeInput(bytes: Uint8Array, stage: StageSize): Input | null {
  if (bytes.length !== INPUT_BYTES) return null;
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const flags = data.getUint8(0);
  const strength = STRENGTHS[flags & STRENGTH_MASK];
  if (!strength || flags > (SLINGSHOT | POINTING | PRESSED | STRENGTH_MASK)) return null;

  const metresAt = (offset: number, max: number) => Math.min(data.getUint16(offset) / 1000, max);
  const tiltAt = (offset: number) => data.getInt8(offset) / STICK_STEPS;
  const stickAt = (offset: number) => limitLength({ x: tiltAt(offset), y: tiltAt(offset + 1) }, 1);
  const pointer =
    flags & POINTING ? { x: metresAt(2, stage.width), y: metresAt(4, stage.height) } : null;
  return {
    pointer,
    pressed: pointer !== null && (flags & PRESSED) !== 0,
    strength,
    slingshot: (flags & SLINGSHOT) !== 0,
    move: stickAt(6),
    aim: stickAt(8),
    buttons: data.getUint8(1),
  };
}
