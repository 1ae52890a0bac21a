import { MIB } from '@puckroom/protocol';
import { ROSTER_LIMITS } from './limits';
import type { Choice } from './names/choice';
import type { Column } from './table';
import type { Encoding } from './text/encodings';

const count = (value: number) => value.toLocaleString('en');
const COPY_NAMES = 'Copy the names of one class into a new file.';

/** The usual message for each refusal. One that can point to a row or a value says more. */
const MESSAGES = {
  'too-large': `This file is larger than ${ROSTER_LIMITS.fileBytes / MIB} MB. ${COPY_NAMES}`,
  'too-large-unzipped': `This workbook is larger than ${ROSTER_LIMITS.unzippedBytes / MIB} MB when unzipped. ${COPY_NAMES}`,
  'too-many-rows': `This list has more than ${count(ROSTER_LIMITS.rows)} rows. ${COPY_NAMES}`,
  'too-many-columns': `This list has more than ${count(ROSTER_LIMITS.columns)} columns. ${COPY_NAMES}`,
  'too-many-cells': `This file has more than ${count(ROSTER_LIMITS.cells)} cells. ${COPY_NAMES}`,
  'too-many-sheets': `This workbook has more than ${ROSTER_LIMITS.sheets} sheets. ${COPY_NAMES}`,
  'unsupported-format':
    'This is not a CSV, TSV or xlsx file. Save the list as one of those, or paste the names.',
  encrypted: 'This workbook is encrypted. Save a copy with no password, or paste the names.',
  damaged: 'This workbook is damaged or incomplete. Download or save it again, or paste the names.',
  'unclosed-quote': 'A quotation mark is never closed. Close it or remove it.',
  'ambiguous-encoding': 'This file does not say which encoding it uses. Save it as "CSV UTF-8".',
  'lost-letters': 'Some letters cannot be read. Save the original list as "CSV UTF-8" or xlsx.',
  empty: 'This list is empty. Choose another file, or paste the names.',
  'no-name-column': 'No column holds names. Export the list again with names in it.',
  'no-students': 'This list has no students in it. Check the sheet and the columns.',
  'invalid-choice': 'That sheet or column is not in this file. Choose another.',
} as const;

export type RosterErrorCode = keyof typeof MESSAGES;

/** What could be chosen to get past an error. */
export interface Offer {
  /** Columns that could stand in for names, best first, each with the choice that uses it. */
  columns?: (Column & { choice: Choice })[];
  /** Encodings that fit, each with the same name as it would read. */
  encodings?: { encoding: Encoding; sample: string }[];
}

export class RosterError extends Error {
  override readonly name = 'RosterError';

  constructor(
    readonly code: RosterErrorCode,
    message: string = MESSAGES[code],
    readonly offer: Offer = {},
  ) {
    super(message);
  }
}

/** Quotes a value from the file in a message. */
export function quote(value: string): string {
  return `"${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`;
}
