import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createSigner, createVerifier } from './keys';
import { decodeWant, encodeWant, isGenuine, readBlock, readPacket, sealPacket } from './packet';

const seeded = { seed: 2, numRuns: 200 };
const body = {
  kind: 'picture',
  lane: 'bulk',
  sequence: 7,
  sentAtMs: 90_000,
  payload: Uint8Array.of(1, 2),
};

afterEach(() => vi.unstubAllGlobals());

function withoutWebCrypto() {
  vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });
}

test('a change to any byte of a packet, or another key, fails its signature', async () => {
  const signer = await createSigner();
  const verify = createVerifier(signer.publicKey);
  const bytes = await sealPacket(body, signer);
  expect(readPacket(bytes)).toMatchObject(body);
  expect(await isGenuine(readPacket(bytes), verify)).toBe(true);

  for (const index of bytes.keys()) {
    const altered = readPacket(bytes.with(index, bytes[index] ^ 1));
    expect(await isGenuine(altered, verify)).toBe(false);
  }
  expect(await isGenuine(readPacket(await sealPacket(body, await createSigner())), verify)).toBe(
    false,
  );
});

test('a page on plain http and one on https accept each other’s signatures', async () => {
  const native = await createSigner();
  const fromNative = readPacket(await sealPacket(body, native));
  withoutWebCrypto();
  const script = await createSigner();
  const verifyInScript = createVerifier(native.publicKey);
  expect(await isGenuine(fromNative, verifyInScript)).toBe(true);
  const fromScript = readPacket(await sealPacket(body, script));
  expect(await isGenuine(fromScript, verifyInScript)).toBe(false);

  vi.unstubAllGlobals();
  expect(await isGenuine(fromScript, createVerifier(script.publicKey))).toBe(true);
});

test('junk is never thrown on, and a want that decodes is the want that was sent', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 120, max: 3, size: 'max' }), (bytes) => {
      const packet = readPacket(bytes);
      if (packet) expect(readBlock(packet)?.data.length ?? 0).toBeLessThan(bytes.length);
      const want = decodeWant(bytes.subarray(0, 20));
      if (want) expect(encodeWant(want)).toEqual(bytes.subarray(0, 20));
    }),
    seeded,
  );
  fc.assert(
    fc.property(fc.uuid({ version: 4 }), fc.nat(), (handoutId, index) => {
      expect(decodeWant(encodeWant({ handoutId, index }))).toEqual({ handoutId, index });
    }),
    seeded,
  );
});
