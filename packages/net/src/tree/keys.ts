import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';

export const SIGNATURE_BYTES = 64;

export interface Signer {
  publicKey: string;
  sign(message: Uint8Array): Promise<Uint8Array>;
}

export type Verifier = (signature: Uint8Array, message: Uint8Array) => Promise<boolean>;

const ALGORITHM = 'Ed25519';

/** WebCrypto is ten times as fast, but plain http has none and older browsers lack Ed25519. */
const inScript = () => import('@noble/curves/ed25519.js').then(({ ed25519 }) => ed25519);

/** WebCrypto's types rule out shared memory, which nothing here uses. */
const plain = (bytes: Uint8Array) => bytes as Uint8Array<ArrayBuffer>;

export async function createSigner(): Promise<Signer> {
  try {
    const pair = await crypto.subtle.generateKey(ALGORITHM, false, ['sign', 'verify']);
    const publicKey = await crypto.subtle.exportKey('raw', pair.publicKey);
    return {
      publicKey: bytesToHex(new Uint8Array(publicKey)),
      sign: async (message) =>
        new Uint8Array(await crypto.subtle.sign(ALGORITHM, pair.privateKey, plain(message))),
    };
  } catch {
    const ed25519 = await inScript();
    const { secretKey, publicKey } = ed25519.keygen();
    return {
      publicKey: bytesToHex(publicKey),
      sign: (message) => Promise.resolve(ed25519.sign(message, secretKey)),
    };
  }
}

/** The verifier answers false, and never throws, for a malformed signature. */
export function createVerifier(publicKey: string): Verifier {
  const loading = loadVerifier(hexToBytes(publicKey));
  return (signature, message) =>
    loading.then((verify) => verify(signature, message)).catch(() => false);
}

async function loadVerifier(publicKey: Uint8Array): Promise<Verifier> {
  try {
    const key = await crypto.subtle.importKey('raw', plain(publicKey), ALGORITHM, false, [
      'verify',
    ]);
    return (signature, message) =>
      crypto.subtle.verify(ALGORITHM, key, plain(signature), plain(message));
  } catch {
    return async (signature, message) => (await inScript()).verify(signature, message, publicKey);
  }
}
