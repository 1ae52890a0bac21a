import { FILE_LIMITS, fileWantSchema, type FileWant } from '@puckroom/protocol';

export const MAX_WANT_BYTES = 256;

const schema = fileWantSchema(FILE_LIMITS.runBlocks.peer);

/** On a peer, a want is the JSON text of its socket event's payload. */
export function encodeWant(want: FileWant): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(want));
}

/** Returns null for anything that is not a want. */
export function decodeWant(message: Uint8Array): FileWant | null {
  try {
    return schema.parse(JSON.parse(new TextDecoder().decode(message)));
  } catch {
    return null;
  }
}
