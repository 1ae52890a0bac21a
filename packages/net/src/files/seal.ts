import { encodeRun, RUN_HASH_BYTES, type Run } from '@puckroom/protocol';

export async function sealRun(run: Run): Promise<Uint8Array> {
  const message = encodeRun(run);
  message.set(await hashOf(message));
  return message;
}

export async function isIntact(message: Uint8Array): Promise<boolean> {
  return (await hashOf(message)).every((byte, at) => byte === message[at]);
}

async function hashOf(message: Uint8Array): Promise<Uint8Array> {
  const covered = message.subarray(RUN_HASH_BYTES) as Uint8Array<ArrayBuffer>;
  // A page on plain http has no `crypto.subtle`, which is several times faster.
  const { subtle } = crypto as Partial<Crypto>;
  if (subtle) return new Uint8Array(await subtle.digest('SHA-256', covered));
  const { sha256 } = await import('@noble/hashes/sha2.js');
  return sha256(covered);
}
