/**
 * How much a word looks like part of a class list. General detectors lean on running prose, but a
 * class list may hold one accented letter in all, so this goes by how names are spelt.
 */
import { headerKind } from '../names/headers';
import { ALPHABETS } from './alphabets';
import type { Encoding } from './encodings';

const HEADER = 2;
const LIKELY = 1;
const POSSIBLE = 0.75;
export const DOUBTFUL = 0.5;
const GARBLED = 0;

const VOWEL = '[aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýāăąēėęěīįıőœūůűų]';
const CONSONANT = '[çčćďđğģķļľłňņřśšşťţźżžðþ]';

/** Where a letter does not stand, for the letters that share a byte with another language's. */
const MISPLACED_LATIN = new RegExp(
  [
    // A consonant away from any vowel is a vowel in disguise: Bjřrn, Niccolň.
    `(?<!^|${VOWEL})${CONSONANT}(?!${VOWEL}|[šč]|$)`,
    `(?<!${VOWEL}|[rnņļ])${CONSONANT}$`,
    // And the reverse: Kovaè, Muûoz.
    '[aeo][èìòùøö]|[iu]ø|[aeiou]æ|[aeou]ė|[èìùûýąęāēīū][aeiou]|[aeiou][āēīū]|ø[aiu]|ă[eo]',
    // Letters that keep to certain places in a word.
    `ń${VOWEL}|ņ[oó]|ñ(?!${VOWEL})|(?<!${VOWEL})[ñğ]|.þ(?![oó])|[ìùų].|ã(?![eos]|$)`,
    '^[èðęąē]|[õąę]$|řy|čv|ď[^aou]|ķ[^eiēī]|ļ[cs]|śl$|œ[^u]|áe|(ei|o)á$',
  ].join('|'),
);

const MISPLACED_CYRILLIC =
  /^[ьъы]|[бвгджзклмнпрстфхцчшщ]й|[аеиоуыэюяьъ][ьъы]|[бвгджзклмнпрстфхцчшщ]{5}|^[^аеёиоуыэюяіїєър]+$/;

/** Uncased scripts, each with the places where its letters may stand. */
const UNCASED = [
  /^[אבגדהוזחטיכלמנסעפצקרשת]+[ךםןףץ]?$/,
  /^(?!.*ة.)[\u0621-\u064aپچژگک]+$/,
  /^([เ-ไ]?[ก-ฮ][\u0e31\u0e34-\u0e39\u0e47]?[\u0e48-\u0e4c]?[าำ]?ะ?)+$/,
];

const EAST_ASIAN = /^([\p{sc=Han}\p{sc=Hiragana}ァ-ヶー]+|[가-힣]+)$/u;

/** Almost any two bytes are some character in East Asia. A common family name tells them apart. */
const FAMILY_NAME =
  /^[김이박최정강조윤장임한오서신권황안송王李张刘陈杨黄赵吴周徐孙马朱胡郭何林張劉陳楊黃趙吳許蔡鄭佐鈴高田伊渡山中小加吉松井木]/;

/** How many of the words the best single Latin alphabet can spell. */
export function coherence(words: string[], encoding: Encoding): number {
  const lower = words.map(toLowerCase);
  const spelt = (alphabet: RegExp) => lower.filter((word) => alphabet.test(word)).length;
  return Math.max(0, ...(ALPHABETS[encoding] ?? []).map(spelt));
}

export function plausibility(word: string, encoding: Encoding): number {
  if (headerKind(word) && /^\p{L}+$/u.test(word)) return HEADER;
  // Punctuation inside a word is more often a letter in disguise: Mu–oz, Garc’a.
  if (/\p{L}[–—‘]|\p{L}[^\P{L}aeiou]’(?!\p{Lu}|s$)|\p{L}[“”]\p{L}/u.test(word)) return DOUBTFUL;
  const parts = word.split(/[\s’‘“”–—]/).filter((part) => /[^a-z]/i.test(part));
  const ceiling = /\p{L}/u.test(word) ? LIKELY : POSSIBLE;
  return Math.min(ceiling, ...parts.map((part) => partPlausibility(part, encoding)));
}

/** Turkish İ would otherwise become two characters. */
function toLowerCase(word: string): string {
  return word.replaceAll('İ', 'ı').toLowerCase();
}

function partPlausibility(word: string, encoding: Encoding): number {
  if (UNCASED.some((script) => script.test(word))) return POSSIBLE;
  if (EAST_ASIAN.test(word)) return FAMILY_NAME.test(word) ? LIKELY : DOUBTFUL;
  const capitalised = /^(Ma?c|D[aei]|L[ae])?\p{Lu}\p{Ll}+$/u.test(word);
  if (!capitalised && !/^([\p{Lu}ß]+|\p{Ll}+)$/u.test(word)) return GARBLED;
  const spelling = spellingPlausibility(word, encoding);
  return Math.min(spelling, capitalised ? LIKELY : POSSIBLE);
}

function spellingPlausibility(written: string, encoding: Encoding): number {
  const word = toLowerCase(written);
  if (/^\p{sc=Cyrillic}+$/u.test(word)) {
    if (MISPLACED_CYRILLIC.test(word)) return GARBLED;
    // Hebrew has the bytes of small Cyrillic letters.
    return word === written ? DOUBTFUL : LIKELY;
  }
  if (/^\p{sc=Greek}+$/u.test(word)) {
    const stresses = word.match(/[άέήίόύώΐΰ]/g)?.length ?? 0;
    const allCapitals = written === written.toUpperCase();
    return stresses === (allCapitals ? 0 : 1) && !/ς.|σ$/.test(word) ? LIKELY : DOUBTFUL / 2;
  }
  if (!/^\p{sc=Latin}+$/u.test(word) || /[^a-z]{4}|^[^a-z]{2,}$/.test(word)) return GARBLED;
  const spelt =
    ALPHABETS[encoding]?.some((alphabet) => alphabet.test(word)) && !MISPLACED_LATIN.test(word);
  return spelt ? LIKELY : DOUBTFUL;
}
