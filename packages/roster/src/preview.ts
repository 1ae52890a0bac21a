import { RosterError, type Offer, type RosterErrorCode } from './errors';
import { applyChoice, type Roster } from './names/apply-choice';
import type { Choice, Proposal } from './names/choice';
import { proposeChoice } from './names/propose-choice';
import { listColumns, type Column, type Table } from './table';
import type { Encoding } from './text/encodings';

/** A `RosterError` as plain data, which can leave a worker. */
export interface Refusal {
  code: RosterErrorCode;
  message: string;
  offer: Offer;
}

/** What a person needs to check a reading and to change it. No cell but names and headers is in it. */
export interface Preview {
  sheets: string[];
  encoding?: Encoding;
  sheet: number;
  headerRow: number;
  columns: Column[];
  /** Absent while no column is known to hold names. */
  names?: Choice['names'];
  guessed: Proposal['guessed'];
  outcome: Roster | Refusal;
}

/** Reads a table as a person has chosen, and proposes whatever they have not. */
export function previewTable(table: Table, chosen: Partial<Choice> = {}): Preview {
  const proposal = orRefusal(() => proposeChoice(table, chosen.sheet));
  const failed = isRefusal(proposal);
  const start = failed ? proposal.offer.columns?.[0]?.choice : proposal;
  const { sheet = start?.sheet ?? 0, headerRow = start?.headerRow ?? 0 } = chosen;
  const read = (names: Choice['names']) => ({
    names,
    outcome: orRefusal(() => applyChoice(table, { sheet, headerRow, names })),
  });

  const isOpen = (doubt: string) => (doubt === 'sheet' ? chosen.sheet : chosen.names) === undefined;
  const page = table.sheets[sheet];
  return {
    sheets: table.sheets.map(({ name }) => name),
    encoding: table.encoding,
    sheet,
    headerRow,
    columns: page ? listColumns(page, headerRow) : [],
    guessed: failed ? [] : proposal.guessed.filter(isOpen),
    ...(chosen.names ? read(chosen.names) : failed ? { outcome: proposal } : read(proposal.names)),
  };
}

export function orRefusal<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RosterError)) throw error;
    return { code: error.code, message: error.message, offer: error.offer };
  }
}

export function isRefusal(result: object): result is Refusal {
  return 'code' in result;
}
