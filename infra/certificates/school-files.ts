import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { createSecureContext } from 'node:tls';
import { Bundle } from './bundle';

const MAX_FILES = 32;
const MAX_FILE_BYTES = 1024 * 1024;
const PEM_BLOCK = /-----BEGIN ([A-Z\d ]+)-----([^]*?)-----END \1-----/g;
const DER_SEQUENCE = 0x30;

type Part = X509Certificate | KeyObject;

/**
 * The school's certificate from whatever its authority handed over: any file names, together or
 * apart, in any order. Null if the folder has none, and an error that says what to do if it is
 * unusable.
 */
export function readSchoolFiles(folder: string, domain: string): Bundle | null {
  const parts = listFiles(folder).flatMap(readParts);
  if (parts.length === 0) return null;
  const certificates = parts.filter((part) => part instanceof X509Certificate);
  const keys = parts.filter((part): part is KeyObject => !(part instanceof X509Certificate));
  if (keys.length === 0) throw new Error('There is a certificate, but no private key.');

  const pairs = certificates.flatMap((leaf) => {
    const key = keys.find((candidate) => leaf.checkPrivateKey(candidate));
    if (!key) return [];
    const chain = chainFrom(leaf, certificates).map(String);
    return new Bundle(...chain, key.export({ type: 'pkcs8', format: 'pem' }).toString());
  });
  if (pairs.length === 0) throw new Error('There is no certificate that matches the private key.');

  // Last year's files are often left beside this year's, and next year's can arrive early.
  const best = pairs
    .filter((pair) => pair.covers(domain) && Date.parse(pair.leaf.validFrom) <= Date.now())
    .sort((a, b) => b.expiresAtMs - a.expiresAtMs)[0];
  if (!best) throw new Error(`The certificate is not for ${domain}, or is not valid yet.`);
  if (best.expiresAtMs < Date.now()) {
    throw new Error(`The certificate expired on ${best.leaf.validTo}.`);
  }
  assertServable(best);
  return best;
}

/** OpenSSL refuses more than it reads, such as a short key or a weak signature. */
function assertServable({ pem }: Bundle): void {
  try {
    createSecureContext({ cert: pem, key: pem, ciphers: 'DEFAULT:@SECLEVEL=2' });
  } catch (cause) {
    const reason = (cause as Error).message.split(':').at(-1) ?? '';
    throw new Error(`The certificate is damaged, or too weak to use: ${reason}.`, { cause });
  }
}

function listFiles(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const files = names.filter((name) => !name.startsWith('.')).sort();
  if (files.length > MAX_FILES) throw new Error(`There are more than ${MAX_FILES} files.`);
  return files.map((name) => path.join(folder, name));
}

function readParts(file: string): Part[] {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) throw new Error('is a link that leads out of the folder. Copy the file itself.');
    if (!stats.isFile()) return [];
    if (stats.size > MAX_FILE_BYTES) throw new Error('is larger than 1 MiB.');
    return parse(readFileSync(file));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const advice = code === 'EACCES' ? 'cannot be read. Run `chown 1000` on it.' : message;
    throw new Error(`${path.basename(file)} ${advice}`, { cause });
  }
}

function parse(bytes: Buffer): Part[] {
  // Windows tools save UTF-16 as readily as UTF-8. PEM is ASCII, so without its zeros it is both.
  const text = bytes.toString('latin1').replaceAll('\0', '');
  const blocks = [...text.matchAll(PEM_BLOCK)];
  if (text.split('-----BEGIN').length - 1 > blocks.length) throw new Error('is cut short.');
  if (blocks.length > 0) return blocks.flatMap(([, label = '', body = '']) => fromPem(label, body));
  return bytes[0] === DER_SEQUENCE ? [fromDer(bytes)] : [];
}

function fromPem(label: string, body: string): Part[] {
  if (`${label}${body}`.includes('ENCRYPTED')) {
    throw new Error('has a passphrase. Remove it with `openssl pkey -in FILE -out key.pem`.');
  }
  return /(CERTIFICATE|PRIVATE KEY|PKCS7)$/.test(label)
    ? [fromDer(Buffer.from(body, 'base64'))]
    : [];
}

function fromDer(der: Buffer): Part {
  const readers = [
    () => new X509Certificate(der),
    ...(['pkcs8', 'pkcs1', 'sec1'] as const).map(
      (type) => () => createPrivateKey({ key: der, format: 'der', type }),
    ),
  ];
  for (const read of readers) {
    try {
      return read();
    } catch {
      // It may be the next kind.
    }
  }
  throw new Error(
    'is damaged, or is an archive. Replace a .pfx with the output of ' +
      '`openssl pkcs12 -nodes -in FILE`, and a .p7b with that of `openssl pkcs7 -print_certs -in FILE`.',
  );
}

/** From the leaf up to, but without, the root, which browsers must have already. */
function chainFrom(leaf: X509Certificate, others: X509Certificate[]): X509Certificate[] {
  const rest = others.filter((other) => other.subject !== leaf.subject);
  const issuer = rest.find((other) => leaf.checkIssued(other) && other.issuer !== other.subject);
  return issuer ? [leaf, ...chainFrom(issuer, rest)] : [leaf];
}
