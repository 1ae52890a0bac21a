/** Every browser with WebCodecs decodes it, and its key frames carry the picture's size. */
export const CODEC = 'vp8';

const HEADER_BYTES = 5;

/** One encoded frame of a presentation: a key-frame flag, a big-endian number, then the data. */
export interface Picture {
  isKey: boolean;
  /** Counts up by one, so that a viewer notices a frame that went missing. */
  number: number;
  data: Uint8Array;
}

export function encodePicture({ isKey, number, data }: Picture): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + data.length);
  bytes[0] = Number(isKey);
  new DataView(bytes.buffer).setUint32(1, number);
  bytes.set(data, HEADER_BYTES);
  return bytes;
}

export function decodePicture(bytes: Uint8Array): Picture | null {
  if (bytes.length <= HEADER_BYTES) return null;
  const number = new DataView(bytes.buffer, bytes.byteOffset).getUint32(1);
  return { isKey: bytes[0] === 1, number, data: bytes.subarray(HEADER_BYTES) };
}

/** Why this page has no WebCodecs, to follow "…cannot". */
export function whyNoCodecs(): string {
  return isSecureContext
    ? 'this browser is too old for it. Try a current Chrome, Edge, Firefox or Safari.'
    : 'it needs an https address. Ask IT to give Puckroom one.';
}
