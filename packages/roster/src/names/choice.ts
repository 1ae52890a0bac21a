export type NameOrder = 'given-first' | 'family-first';

/** Whole names in one column. */
export interface WholeNames {
  full: number;
  /** For names with no comma. "Family, Given" is always turned round. */
  order: NameOrder;
}

export interface SplitNames {
  given: number;
  /** Joined in this order. Dutch and Spanish lists spread a family name over two columns. */
  family: number[];
  /** Used in place of the above, in the rows that have one. */
  preferredGiven?: number;
  preferredFamily?: number;
}

/** Where the names are. Sheets and columns are counted from 0. */
export interface Choice {
  sheet: number;
  /** The `Row.number` after which the students start: the header's, or 0 for the very top. */
  headerRow: number;
  names: WholeNames | SplitNames;
}

export interface Proposal extends Choice {
  /** What the file did not settle, and a person should check. */
  guessed: ('sheet' | 'columns' | 'order')[];
}

export function nameColumns(names: Choice['names']): number[] {
  if ('full' in names) return [names.full];
  const { given, family, preferredGiven, preferredFamily } = names;
  return [given, ...family, preferredGiven, preferredFamily].filter((index) => index !== undefined);
}
