/**
 * What travels on a link, alike on a data channel and through the socket relay: one byte of kind,
 * a 16-bit big-endian sequence number, then a payload that only the game reads.
 */
export const FRAME_KINDS = ['snapshot', 'input', 'ping', 'pong'] as const;
export type FrameKind = (typeof FRAME_KINDS)[number];

export const FRAME_HEADER_BYTES = 3;

export interface Frame {
  kind: FrameKind;
  /** Wraps at 65,536. A pong repeats the number of its ping. */
  sequence: number;
  payload: Uint8Array;
}

export function encodeFrame(kind: FrameKind, sequence: number, payload?: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(FRAME_HEADER_BYTES + (payload?.length ?? 0));
  bytes.set([FRAME_KINDS.indexOf(kind), sequence >> 8, sequence]);
  if (payload) bytes.set(payload, FRAME_HEADER_BYTES);
  return bytes;
}

/** Returns null for anything that is not a frame. */
export function decodeFrame(bytes: Uint8Array): Frame | null {
  const [code = -1, high = 0, low] = bytes;
  const kind = FRAME_KINDS[code];
  if (kind === undefined || low === undefined) return null;
  return { kind, sequence: (high << 8) | low, payload: bytes.subarray(FRAME_HEADER_BYTES) };
}

export function nextSequence(sequence: number): number {
  return (sequence + 1) & 0xffff;
}

/** Serial-number order (RFC 1982), so that 0 is newer than 65,535. */
export function isNewerSequence(sequence: number, than: number): boolean {
  const distance = (sequence - than) & 0xffff;
  return distance > 0 && distance < 0x8000;
}
