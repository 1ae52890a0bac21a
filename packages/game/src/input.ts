import type { Attachment, StageSize, Vector } from '@puckroom/protocol';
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
  /** The point of a puck that the player saw under the press as it began. */
  seen: Attachment | null;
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
  seen: null,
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

const CONTROLS_BYTES = 10;
const POINT_BYTES = 4;
const MAX_ID_BYTES = 40;
const POINTING = 0b0100;
const PRESSED = 0b1000;
const SLINGSHOT = 0b1_0000;
const STRENGTH_MASK = 0b0011;
const STICK_STEPS = 127;

/**
 * Flags, buttons, the pointer in millimetres and the two sticks. A press on a puck adds the point
 * of it, in millimetres, and its id in ASCII.
 */
export function encodeInput(input: Input): Uint8Array {
  const { pointer, pressed, seen, strength, slingshot, move, aim, buttons } = input;
  const bytes = new Uint8Array(CONTROLS_BYTES + (seen ? POINT_BYTES + seen.body.length : 0));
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
  if (seen) writeSeen(bytes.subarray(CONTROLS_BYTES), seen);
  return bytes;
}

function writeSeen(bytes: Uint8Array, { body, at }: Attachment): void {
  const data = new DataView(bytes.buffer, bytes.byteOffset);
  [at.x, at.y].forEach((metres, index) =>
    data.setInt16(2 * index, clamp(Math.round(metres * 1000), -0x7fff, 0x7fff)),
  );
  bytes.set(new TextEncoder().encode(body), POINT_BYTES);
}

function readSeen(bytes: Uint8Array): Attachment | null {
  if (bytes.length <= POINT_BYTES || bytes.length > POINT_BYTES + MAX_ID_BYTES) return null;
  const data = new DataView(bytes.buffer, bytes.byteOffset);
  const at = { x: data.getInt16(0) / 1000, y: data.getInt16(2) / 1000 };
  return { body: String.fromCharCode(...bytes.subarray(POINT_BYTES)), at };
}

/** Returns null for junk, and otherwise input that is safe to act on. */
export function decodeInput(bytes: Uint8Array, stage: StageSize): Input | null {
  const seen = readSeen(bytes.subarray(CONTROLS_BYTES));
  if (bytes.length !== CONTROLS_BYTES && !seen) return null;
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const flags = data.getUint8(0);
  const strength = STRENGTHS[flags & STRENGTH_MASK];
  if (!strength || flags > (SLINGSHOT | POINTING | PRESSED | STRENGTH_MASK)) return null;

  const metresAt = (offset: number, max: number) => Math.min(data.getUint16(offset) / 1000, max);
  const tiltAt = (offset: number) => data.getInt8(offset) / STICK_STEPS;
  const stickAt = (offset: number) => limitLength({ x: tiltAt(offset), y: tiltAt(offset + 1) }, 1);
  const pointer =
    flags & POINTING ? { x: metresAt(2, stage.width), y: metresAt(4, stage.height) } : null;
  const pressed = pointer !== null && (flags & PRESSED) !== 0;
  return {
    pointer,
    pressed,
    seen: pressed ? seen : null,
    strength,
    slingshot: (flags & SLINGSHOT) !== 0,
    move: stickAt(6),
    aim: stickAt(8),
    buttons: data.getUint8(1),
  };
}
