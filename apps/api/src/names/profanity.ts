import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from 'obscenity';
import { toLatinShapes, withoutAccents } from './name-key';

const matcher = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });

/** No name or harmless word holds one of these, so they count wherever they stand. */
const NEVER_INNOCENT =
  /fuck|nigger|nigga(?!r)|bitch|faggot|whore|asshole|bullshit|blowjob|dildo|vagina/;

/** What may stand before and after a match in a word that is still that swear word. */
const BEFORE = /^(|x+|big|dumb|fat|jack|mother|dip|horse|smart|kick|suck(my)?)$/;
const AFTER =
  /^(|x+|k|e?[sz]|e|ed|er|ers|ing?|ty|(head|face|hole|bag|hat|wipe|sucker|licker|lord)s?)$/;

/** Names and classroom words that the dictionary takes for swearing. */
const INNOCENT =
  /^(phuc|phuk|fuk|fuc?h|bich|dyke|kike|cumming|cummings|cocker|dicker|dickes|hooker|assess|anals?e|negro|cum|abo|tito|titer|dik|dike|sexe|shi)$/;

const WORD = /[\p{L}\p{M}\p{N}\p{Cf}@$*]+(?:[!|][\p{L}\p{N}]+)*/gu;
/** Such as "f u c k" and "s.h.i.t". */
const SPELT_OUT =
  /(?<![\p{L}\p{N}'’])(?:[\p{L}\p{N}@$][ ._-]+){2,}[\p{L}\p{N}@$](?![\p{L}\p{N}])/gu;

/**
 * The dictionary alone finds a swear word inside Dickson, Cassandra and Hancock. So a match counts
 * only where it makes up the word.
 */
function isSwearWord(word: string): boolean {
  const plain = withoutAccents(toLatinShapes(word));
  if (!/[a-z]/.test(plain) || INNOCENT.test(plain)) return false;
  if (NEVER_INNOCENT.test(plain.replace(/1/g, 'i').replace(/3/g, 'e'))) return true;
  return matcher
    .getAllMatches(plain)
    .some(
      ({ startIndex, endIndex }) =>
        BEFORE.test(plain.slice(0, startIndex)) && AFTER.test(plain.slice(endIndex + 1)),
    );
}

function hidesSwearWord(word: string): boolean {
  const parts = word.split(/(?<=\p{Ll})(?=\p{Lu})/u);
  return [word, word.replace(/^\d+|\d+$/g, ''), ...(parts.length > 1 ? parts : [])].some(
    isSwearWord,
  );
}

export function maskProfanity(text: string): string {
  return text
    .replace(SPELT_OUT, (letters) =>
      isSwearWord(letters.replace(/[ ._-]/g, '')) ? '***' : letters,
    )
    .replace(WORD, (word) => (hidesSwearWord(word) ? '***' : word));
}

export function hasProfanity(text: string): boolean {
  return maskProfanity(text) !== text;
}
