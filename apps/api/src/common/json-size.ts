import { LIMITS } from '@puckroom/protocol';

/** Printable ASCII that JSON does not escape. */
const PLAIN_TEXT = /^[ !#-[\]-~]*$/;

/**
 * The bytes of a value's JSON text, with binary parts counted by their length, or null if it nests
 * too deeply. It is safe on any input, so it runs before whatever recurses without a bound.
 */
export function jsonSize(value: unknown, depthLeft: number = LIMITS.jsonDepth): number | null {
  if (value === undefined) return 0;
  if (typeof value !== 'object' || value === null) return scalarSize(value);
  if (value instanceof Uint8Array) return value.length;
  if (depthLeft === 0) return null;

  const items: unknown[] = Object.values(value);
  const keys = Array.isArray(value) ? [] : Object.keys(value);
  let bytes = 2 + Math.max(items.length - 1, 0);
  for (const key of keys) bytes += scalarSize(key) + 1;
  for (const item of items) {
    const itemBytes = jsonSize(item, depthLeft - 1);
    if (itemBytes === null) return null;
    bytes += itemBytes;
  }
  return bytes;
}

/** A checkpoint holds thousands of these, so the usual ones are not written out to be counted. */
function scalarSize(value: unknown): number {
  if (typeof value === 'string' && PLAIN_TEXT.test(value)) return value.length + 2;
  if (typeof value === 'boolean' || Number.isFinite(value)) return String(value).length;
  return Buffer.byteLength(JSON.stringify(value));
}
