import { quote, RosterError } from '../errors';
import { ROSTER_LIMITS } from '../limits';
import { cellAt, filledCells, listColumns, type Row, type Sheet, type Table } from '../table';
import type { Choice, Proposal, WholeNames } from './choice';
import { headerKind, type HeaderKind } from './headers';
import { leadsWithCapitals, withoutDecoration } from './person-name';
import { vocabulary } from './vocabulary';

type SheetProposal = Omit<Proposal, 'sheet'>;

const NAME_LIKE = /^[\p{L}\ufffd?'][\p{L}\p{M}\p{Cf}\ufffd ,.'’`()?·・-]+$/u;
const TITLE_WORD =
  /(^| )(class|list|roster|register|report|students|pupils|year|period|klassenliste|klasse|classe|liste|lista|clase|klas)([ ,]|$)/i;
/** Headers in some language that are also people's names, so count only beside another. */
const isAlsoAName = vocabulary('Ad, Adi, Ime, Last');
/** Enough rows to tell what a column holds. */
const SAMPLE_ROWS = 100;

/** Finds the names in the given sheet, or else in the first that has any. */
export function proposeChoice(table: Table, sheet?: number): Proposal {
  const candidates = [...table.sheets.entries()].filter(
    ([index, { rows }]) => index === (sheet ?? index) && rows.length > 0,
  );
  const [first] = candidates;
  if (!first) throw new RosterError(table.sheets[sheet ?? 0] ? 'empty' : 'invalid-choice');

  // A header on any sheet beats a guess: the first sheet is often a cover note.
  for (const find of [fromHeader, fromContent]) {
    const [best, next] = candidates.flatMap(([index, candidate]) => {
      const proposal = find(candidate);
      return proposal ? { ...proposal, sheet: index } : [];
    });
    if (best) return next ? { ...best, guessed: ['sheet', ...best.guessed] } : best;
  }
  throw noNameColumn(...first);
}

function fromHeader({ rows }: Sheet): SheetProposal | undefined {
  const top = rows.slice(0, ROSTER_LIMITS.headingRows);
  // A title may say "Students" too, so more known headers win. From three up, the first row does.
  const ranked = top
    .map((row) => ({ row, known: Math.min(3, row.cells.filter(headerKind).length) }))
    .sort((a, b) => b.known - a.known);
  for (const { row, known } of ranked) {
    if (known === 0 || (known === 1 && row.cells.some(isAlsoAName))) continue;
    // In a list with no header, "Student" may be everybody's role.
    const isValue = (cell: string, column: number) =>
      headerKind(cell) &&
      top.filter((other) => cellAt(other, column) === cell).length * 2 > top.length;
    if (known === 1 && filledCells(row).length > 1 && row.cells.some(isValue)) continue;
    const body = rows.filter(({ number }) => number > row.number).slice(0, SAMPLE_ROWS);
    const found = namesFromHeader(row, body);
    if (found) return { headerRow: row.number, ...found };
  }
  return undefined;
}

function namesFromHeader(header: Row, body: Row[]): Omit<SheetProposal, 'headerRow'> | undefined {
  const kinds = header.cells.map(headerKind);
  const find = (kind: HeaderKind) => {
    const index = kinds.findIndex(
      (other, column) =>
        other === kind &&
        (body.length === 0 || valuesIn(body, column).some((value) => /\p{L}/u.test(value))),
    );
    return index < 0 ? undefined : index;
  };

  const given = find('given') ?? find('name') ?? find('preferredGiven');
  const family = find('family') ?? find('preferredFamily') ?? find('name');
  if (given !== undefined && family !== undefined && given !== family) {
    const usesName = kinds[given] === 'name' || kinds[family] === 'name';
    if (!usesName || !mostly(body, (row) => overlap(row, given, family))) {
      const names = {
        given,
        family: [find('familyPrefix'), family, find('secondFamily')].filter(
          (index) => index !== undefined,
        ),
        preferredGiven: find('preferredGiven'),
        preferredFamily: find('preferredFamily'),
      };
      return { names, guessed: [] };
    }
  }

  const reversed = find('fullFamilyFirst');
  if (reversed !== undefined) {
    return { names: { full: reversed, order: 'family-first' }, guessed: [] };
  }
  const full = find('full') ?? find('name');
  if (full !== undefined) return wholeNames(full, body);
  const half = given ?? family;
  if (half === undefined) return undefined;
  return { names: { full: half, order: 'given-first' }, guessed: ['columns'] };
}

/** Whether one cell is a whole name that already holds the other. */
function overlap(row: Row, a: number, b: number): boolean {
  const [short = '', long = ''] = [cellAt(row, a), cellAt(row, b)].sort(
    (x, y) => x.length - y.length,
  );
  return short !== '' && long !== short && ` ${long.replace(',', '')} `.includes(` ${short} `);
}

function wholeNames(full: number, body: Row[]): Omit<SheetProposal, 'headerRow'> {
  const values = valuesIn(body, full);
  const order: WholeNames['order'] = mostly(values, leadsWithCapitals)
    ? 'family-first'
    : 'given-first';
  return { names: { full, order }, guessed: order === 'family-first' ? ['order'] : [] };
}

/** With no header that names them, the names are in the first columns that look like names. */
function fromContent(sheet: Sheet): SheetProposal | undefined {
  const header = otherHeader(sheet.rows);
  // Beside known headers, an unknown column is more likely a town than a name.
  if (header?.cells.some(headerKind)) return undefined;
  const headerRow = header?.number ?? lastTitleRow(sheet.rows);
  const body = sheet.rows.filter(({ number }) => number > headerRow).slice(0, SAMPLE_ROWS);

  const [first, second] = listColumns({ ...sheet, rows: body }, 0)
    .map(({ index }) => index)
    .filter((index) => holdsNames(valuesIn(body, index), body.length));
  if (first === undefined) return undefined;

  if (second === undefined || mostly(valuesIn(body, first), (value) => /[ ,]/.test(value))) {
    const { names, guessed } = wholeNames(first, body);
    return { headerRow, names, guessed: second === undefined ? guessed : ['columns', ...guessed] };
  }
  const familyFirst = mostly(body, (row) =>
    leadsWithCapitals(`${cellAt(row, first)} ${cellAt(row, second)}`),
  );
  const names: Choice['names'] = familyFirst
    ? { given: second, family: [first] }
    : { given: first, family: [second] };
  return { headerRow, names, guessed: ['columns', 'order'] };
}

function holdsNames(values: string[], rowCount: number): boolean {
  const varied = new Set(values).size * 2 > values.length || values.length < 3;
  const filled = values.length * 2 >= rowCount;
  return filled && varied && mostly(values, (value) => NAME_LIKE.test(withoutDecoration(value)));
}

/** A header with no name column: one of known words, or of words above a column of numbers. */
function otherHeader(rows: Row[]): Row | undefined {
  const top = rows.slice(0, ROSTER_LIMITS.headingRows);
  const known = top.find((row) => filledCells(row).filter(headerKind).length > 1);
  if (known) return known;

  const titleRow = lastTitleRow(rows);
  const [first, ...body] = rows.filter(({ number }) => number > titleRow).slice(0, SAMPLE_ROWS);
  const isData = (value: string) => /[\d@]/.test(value);
  if (!first || first.cells.some(isData)) return undefined;
  const standsOut = (cell: string, column: number) =>
    ['id', 'username', 'email', 'secret'].includes(headerKind(cell) ?? '') ||
    (cell !== '' &&
      filledCells(first).length > 1 &&
      body.length > 1 &&
      body.every((row) => isData(cellAt(row, column))));
  return first.cells.some(standsOut) ? first : undefined;
}

/** The number of the last row of the title, or 0 where there is none. */
function lastTitleRow(rows: Row[]): number {
  const firstOther = rows.slice(0, ROSTER_LIMITS.headingRows).findIndex((row) => !isTitle(row));
  return rows[firstOther - 1]?.number ?? 0;
}

function isTitle(row: Row): boolean {
  const [text = '', ...others] = filledCells(row);
  if (text.endsWith(':')) return true;
  return (
    others.length === 0 && (/[\d:#]|^```/.test(withoutDecoration(text)) || TITLE_WORD.test(text))
  );
}

function noNameColumn(index: number, sheet: Sheet): RosterError {
  const headerRow = otherHeader(sheet.rows)?.number ?? lastTitleRow(sheet.rows);
  const body = sheet.rows.filter(({ number }) => number > headerRow).slice(0, SAMPLE_ROWS);
  const worded = listColumns(sheet, headerRow).filter((column) =>
    mostly(valuesIn(body, column.index), (value) => /^[^:/]*$/.test(value) && /\p{L}/u.test(value)),
  );
  const columns = ['username', undefined, 'email']
    .flatMap((kind) => worded.filter(({ label }) => headerKind(label) === kind))
    .map((column) => {
      const names = { full: column.index, order: 'given-first' } as const;
      return { ...column, choice: { sheet: index, headerRow, names } };
    });

  const [best] = columns;
  if (!best) return new RosterError('no-name-column');
  return new RosterError(
    'no-name-column',
    `This list has no name column. Use the column ${quote(best.label)} instead, or export the list again with names in it.`,
    { columns },
  );
}

function valuesIn(rows: Row[], column: number): string[] {
  return rows.map((row) => cellAt(row, column)).filter(Boolean);
}

function mostly<T>(items: T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}
