import type { Binary } from '@puckroom/protocol';

export function toBytes(binary: Binary): Uint8Array {
  return binary instanceof Uint8Array ? binary : new Uint8Array(binary);
}
