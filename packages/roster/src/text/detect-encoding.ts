import { RosterError } from '../errors';
import { decode, ENCODINGS, isEncoding, type Encoding } from './encodings';
import { coherence, DOUBTFUL, plausibility } from './plausibility';

const SAMPLE_BYTES = 16_384;
const SAMPLE_WORDS = 300;
const ROUNDING = 1e-9;

const CODE_PAGES = Object.keys(ENCODINGS)
  .filter(isEncoding)
  .filter((encoding) => !encoding.startsWith('utf-'));

/** These must read better than the others to be chosen, not just as well. */
const RARE: Encoding[] = ['macintosh', 'ibm850', 'iso-8859-2', 'windows-874'];
const RARE_WEIGHT = 0.99;

export function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff') {
    throw new RosterError(
      'unsupported-format',
      'This file is encoded as UTF-32. Save it as "CSV UTF-8", or paste the names.',
    );
  }
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  return undefined;
}

/** The encodings that fit unmarked text best. With more than one, the bytes cannot tell. */
export function detectEncodings(bytes: Uint8Array): Encoding[] {
  if (bytes.includes(0)) return [utf16ByteOrder(bytes) ?? 'utf-8'];
  if (isUtf8(bytes)) return ['utf-8'];

  const start = bytes.findIndex((byte) => byte > 127);
  const lineStart = Math.max(0, start - 100, bytes.lastIndexOf(0x0a, start));
  const sample = bytes.subarray(lineStart, lineStart + SAMPLE_BYTES);
  const scored = CODE_PAGES.map((encoding) => {
    const words = nonAsciiWords(decode(sample, encoding));
    const total = words.reduce((sum, word) => sum + plausibility(word, encoding), 0);
    const score = (total / (words.length || 1)) * (RARE.includes(encoding) ? RARE_WEIGHT : 1);
    return { encoding, score, coherent: coherence(words, encoding) };
  }).sort((a, b) => b.score - a.score);

  const best = scored[0]?.score ?? 0;
  if (best < DOUBTFUL) return scored.map(({ encoding }) => encoding);
  const tied = scored.filter(({ score }) => best - score < ROUNDING);
  // Two Turkish names are likelier than a Romanian and a Czech one with the same bytes.
  const mostCoherent = Math.max(...tied.map(({ coherent }) => coherent));
  return tied
    .filter(({ coherent }) => mostCoherent < 2 || coherent === mostCoherent)
    .map(({ encoding }) => encoding);
}

/** Separators and line ends are ASCII in any script, so their zero bytes give the order away. */
function utf16ByteOrder(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const evidence = (encoding: Encoding) => {
    const text = decode(sample, encoding);
    // Separators count twice, as a common character such as 一 is a letter when swapped.
    return (text.match(/[\t\n\r -~]/g)?.length ?? 0) + (text.match(/[\t\n\r ,;]/g)?.length ?? 0);
  };
  const [little, big] = [evidence('utf-16le'), evidence('utf-16be')];
  // Even a list of Chinese names has a line end every few characters. Binary data has not.
  if (Math.max(little, big) * 20 < sample.length) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

/** Also true of UTF-8 with stray bytes, in which a code page would garble every sound name. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = decode(bytes, 'utf-8');
  if (!text.includes('\ufffd')) return true;
  const words = nonAsciiWords(text);
  const sound = words.filter((word) => !word.includes('\ufffd'));
  const hasReplacementBytes = decode(bytes, 'windows-1252').includes('ï¿½');
  return (
    hasReplacementBytes ||
    sound.length * 2 >= words.length ||
    sound.some((word) => /^\p{sc=Latin}{3,}$/u.test(word) && /[a-z]{2}/i.test(word))
  );
}

function nonAsciiWords(text: string): string[] {
  const words = new Set<string>();
  for (const [word] of text.matchAll(/[A-Za-z\u0080-\uffff]{1,64}/g)) {
    if (/[\u0080-\uffff]/.test(word)) words.add(word);
    if (words.size === SAMPLE_WORDS) break;
  }
  return [...words];
}
