import { cellAt, type Row } from '../table';
import type { Choice, NameOrder } from './choice';

export interface PersonName {
  /** "Given Family". */
  name: string;
  /** Set where nothing in the name showed which of its words are the family name. */
  unsure?: true;
}

const SUFFIX = /^([JS]r\.?|II|III|IV)$/;
const PARTICLE = /^(van|von|de[lnr]?|d[aiou]|d[ao]s|della|l[ae]|te[nr]|al|el|bin|mac|st\.?)$/i;
const PATRONYMIC = /(вич|вна)$/i;
/** A bullet or a number, from a list made in a word processor. */
const LIST_MARKER = /^([•·▪◦]|[-*–] |\d{1,4}[.)]) ?/;
/** What Teams adds to a name. */
const GUEST_TAG = / \((guest|external|unverified|gast|invité|invitado)\)$/i;

export function nameIn(row: Row, names: Choice['names']): PersonName {
  if ('full' in names) return fromWholeName(cellAt(row, names.full), names.order);
  const given = cellAt(row, names.preferredGiven) || cellAt(row, names.given);
  const family =
    cellAt(row, names.preferredFamily) || join(names.family.map((index) => cellAt(row, index)));
  return { name: join([given, family]) };
}

export function withoutDecoration(cell: string): string {
  return cell.replace(LIST_MARKER, '').replace(GUEST_TAG, '');
}

/** "DUPONT Marie", as French and many British systems print names. */
export function leadsWithCapitals(name: string): boolean {
  const words = withoutDecoration(name).split(' ');
  return isCapitals(words[0] ?? '') && /\p{Ll}/u.test(words.at(-1) ?? '');
}

function fromWholeName(cell: string, order: NameOrder): PersonName {
  const parts = withoutDecoration(cell)
    .split(/[,，]/)
    .map((part) => part.trim())
    .filter(Boolean);
  const suffixes = parts.filter((part) => SUFFIX.test(part));
  const [first = '', ...given] = parts.filter((part) => !SUFFIX.test(part));
  if (given.length > 0 || order === 'given-first') {
    return { name: join([...given, first, ...suffixes]) };
  }

  const words = first.split(' ');
  const length = familyLength(words);
  // School systems keep middle names apart, so a third word is more often a second family name.
  const cut = length ?? words.length - 1;
  const name = join([...words.slice(cut), ...words.slice(0, cut), ...suffixes]);
  return length === undefined ? { name, unsure: true } : { name };
}

/** How many of the leading words are the family name, where that shows. */
function familyLength(words: string[]): number | undefined {
  if (words.length <= 2 || PATRONYMIC.test(words.at(-1) ?? '')) return 1;
  const capitals = words.findIndex((word) => !isCapitals(word));
  if (capitals > 0) return capitals;
  const particles = words.findIndex((word) => !PARTICLE.test(word));
  return particles > 0 && particles < words.length - 1 ? particles + 1 : undefined;
}

function isCapitals(word: string): boolean {
  return /^\p{Lu}[\p{Lu}'’-]+$/u.test(word);
}

function join(parts: string[]): string {
  return parts.filter(Boolean).join(' ');
}
