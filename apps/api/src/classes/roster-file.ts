import {
  columnLetters,
  isRefusal,
  LEFT_OUT_REASONS,
  orRefusal,
  previewTable,
  readTable,
  ROSTER_LIMITS,
  type Choice,
  type Column,
  type Encoding,
  type NameOrder,
  type Preview,
  type Refusal,
  type Roster,
  type Table,
} from '@puckroom/roster';
import { OperatorError } from '../common/operator-error';
import { readUpTo } from '../common/read-up-to';

export interface RosterFlags {
  sheet?: string;
  headerRow?: number;
  column?: string;
  familyColumn?: string;
  order?: NameOrder;
  encoding?: Encoding;
}

const GUESS_NOTES = {
  sheet: 'Several sheets have names. Choose another with --sheet.',
  columns: 'The name columns are a guess. Choose others with --column and --family-column.',
  order: 'The order of given and family names is a guess. Set it with --order.',
};

/** What `puckroom roster` prints: the names, and notes on all that was guessed or left out. */
export async function readRosterFile(path: string, flags: RosterFlags) {
  const bytes = await readUpTo(path, ROSTER_LIMITS.fileBytes);
  const table = accepted(orRefusal(() => readTable(bytes, { encoding: flags.encoding })));
  const place = { sheet: findSheet(table, flags.sheet), headerRow: flags.headerRow };
  const names = chooseNames(previewTable(table, place), flags);
  const preview = previewTable(table, { ...place, names });
  const roster = accepted(preview.outcome);
  return { names: roster.students.map(({ name }) => name), notes: notesOn(preview, roster, flags) };
}

function accepted<Result extends object>(result: Result | Refusal): Result {
  if (!isRefusal(result)) return result;
  const { columns = [], encodings = [] } = result.offer;
  const flags = [
    ...columns.slice(0, 1).map(({ label }) => `--column ${JSON.stringify(label)}`),
    ...encodings.map(({ encoding }) => `--encoding ${encoding}`),
  ];
  throw new OperatorError(result.message + (flags.length ? ` Try ${flags.join(' or ')}.` : ''));
}

function findSheet({ sheets }: Table, wanted: string | undefined): number | undefined {
  if (wanted === undefined) return undefined;
  const named = sheets.findIndex(({ name }) => same(name, wanted));
  const index = named >= 0 ? named : Number(wanted) - 1;
  if (sheets[index]) return index;
  const known = sheets.map(({ name }, at) => name || String(at + 1)).join(', ');
  throw new OperatorError(`This file has no sheet "${wanted}". It has: ${known}.`);
}

function findColumn(columns: Column[], wanted: string): number {
  const found =
    columns.find(({ label }) => same(label, wanted)) ??
    columns.find(({ index }) => same(columnLetters(index), wanted) || Number(wanted) === index + 1);
  if (found) return found.index;
  const known = columns.map(({ label }) => label).join(', ');
  throw new OperatorError(`This list has no column "${wanted}". It has: ${known}.`);
}

function same(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

function chooseNames(
  { columns, names }: Preview,
  { column, familyColumn, order }: RosterFlags,
): Choice['names'] | undefined {
  if (column !== undefined) {
    const first = findColumn(columns, column);
    return familyColumn === undefined
      ? { full: first, order: order ?? 'given-first' }
      : { given: first, family: [findColumn(columns, familyColumn)] };
  }
  if (familyColumn !== undefined) throw new OperatorError('--family-column needs --column too.');
  if (!names || !order) return undefined;
  if ('full' in names) return { ...names, order };

  const [family = names.given] = names.family;
  const isAsAsked = names.given < family === (order === 'given-first');
  return isAsAsked ? names : { given: family, family: [names.given] };
}

function notesOn({ encoding, guessed }: Preview, roster: Roster, flags: RosterFlags): string[] {
  const isGuessed = encoding && !flags.encoding && !encoding.startsWith('utf-');
  return [
    ...(isGuessed ? [`Read as ${encoding}. If letters look wrong, set --encoding.`] : []),
    ...guessed.map((doubt) => GUESS_NOTES[doubt]),
    ...roster.students
      .filter(({ unsure }) => unsure)
      .map(({ row, name }) => `Row ${row}: check which words of "${name}" are the family name.`),
    ...roster.leftOut.map(
      ({ row, name, reason }) =>
        `Row ${row} left out${name && ` ("${name}")`}: ${LEFT_OUT_REASONS[reason]}.`,
    ),
  ];
}
