import type { Notes } from './notes';

/**
 * What Windows calls "ANSI" in East Asia, each with the two bytes of an everyday character. Korean
 * has the bytes of Chinese, so it counts only with a space between two words.
 */
const EAST_ASIAN = [
  {
    language: 'Korean',
    encoding: 'euc-kr',
    character: /[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]/g,
    mark: /[\xa1-\xfe] [\xb0-\xc8]/,
    share: 1,
  },
  {
    language: 'Simplified Chinese',
    encoding: 'gb18030',
    character: /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/g,
  },
  {
    language: 'Traditional Chinese',
    encoding: 'big5',
    character: /[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/g,
  },
  { language: 'Japanese', encoding: 'shift_jis', character: /[\x81-\x83\x88-\x98][\x40-\xfc]/g },
];
const WESTERN = { language: 'Western European', encoding: 'windows-1252' };

/** The least share of a text's characters that are everyday ones. */
const EVERYDAY_SHARE = 0.75;
const SAMPLE_BYTES = 4096;

/** Without a byte-order mark, UTF-16 shows by the zero byte in its first, ASCII, character. */
function unicodeOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

const countIn = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

function guessCodePage(bytes: Uint8Array): typeof WESTERN {
  const start = bytes.findIndex((byte) => byte > 0x7f);
  const sample = String.fromCharCode(...bytes.subarray(start, start + SAMPLE_BYTES));
  const pairs = sample.match(/[\x80-\xff]./gs) ?? [];
  const page = EAST_ASIAN.find(({ character, mark, share = EVERYDAY_SHARE }) => {
    // An accent and the letter after it can pass for one character, but seldom for a word.
    const hasWord = new RegExp(`(${character.source}){2}`).test(sample);
    const everyday = pairs.filter((pair) => pair.match(character)).length;
    return hasWord && everyday >= share * pairs.length && (mark?.test(sample) ?? true);
  });
  return page ?? WESTERN;
}

export function decodeText(bytes: Uint8Array, notes: Notes): string {
  const unicode = unicodeOf(bytes);
  try {
    return new TextDecoder(unicode, { fatal: unicode === 'utf-8' }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    const page = guessCodePage(bytes);
    const soundPerDamaged = countIn(text, /[\u0080-\ufffc]/g) / countIn(text, /\ufffd/g);
    // Pairs of East Asian bytes are often valid UTF-8 by chance.
    if (soundPerDamaged >= (page === WESTERN ? 1 : 4)) {
      notes.add('Some bytes of the file are damaged. Check its names and labels');
      return text;
    }
    // A code page can change names and labels, but never a number.
    const { language, encoding } = page;
    notes.add(
      `The file is not UTF-8, so it was read as ${language}. If its words are wrong, save it as UTF-8`,
    );
    // In one call, Node 20 decodes windows-1252 as Latin-1 and loses ’ and €. Streaming is right.
    const decoder = new TextDecoder(encoding);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  }
}
