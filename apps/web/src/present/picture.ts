/** Every browser with WebCodecs decodes it, and its key frames carry the picture's size. */
export const CODEC = 'vp8';

const HEADER_BYTES = 5;
const FLAGS = { key: 1, stage: 2 };

/** One encoded frame of a presentation: a byte of flags, a big-endian number, then the data. */
export interface Picture {
  isKey: boolean;
  /** It shows the stage and nothing else, so it can lie over the student's own. */
  isStage: boolean;
  /** Counts up by one, so that a viewer notices a frame that went missing. */
  number: number;
  data: Uint8Array;
}

export function encodePicture({ isKey, isStage, number, data }: Picture): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + data.length);
  bytes[0] = (isKey ? FLAGS.key : 0) | (isStage ? FLAGS.stage : 0);
  new DataView(bytes.buffer).setUint32(1, number);
  bytes.set(data, HEADER_BYTES);
  return bytes;
}

export function decodePicture(bytes: Uint8Array): Picture | null {
  if (bytes.length <= HEADER_BYTES) return null;
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  const has = (flag: number) => (header.getUint8(0) & flag) !== 0;
  return {
    isKey: has(FLAGS.key),
    isStage: has(FLAGS.stage),
    number: header.getUint32(1),
    data: bytes.subarray(HEADER_BYTES),
  };
}

/** Why this page has no WebCodecs, to follow "…cannot". */
export function whyNoCodecs(): string {
  return isSecureContext
    ? 'this browser is too old for it. Try a current Chrome, Edge, Firefox or Safari.'
    : 'it needs an https address. Ask IT to give Puckroom one.';
}
