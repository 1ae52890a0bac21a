import { quote, RosterError } from '../errors';
import { ROSTER_LIMITS } from '../limits';
import { widthOf, type Row, type Sheet, type Table } from '../table';
import { nameColumns, type Choice } from './choice';
import { nameIn, type PersonName } from './person-name';
import { RowFilter, type LeftOutReason } from './row-filter';

export interface Student extends PersonName {
  row: number;
}

export interface LeftOutRow {
  row: number;
  /** What the name columns hold, which may be nothing. */
  name: string;
  reason: LeftOutReason;
}

/** Holds nothing from the file but its name columns. */
export interface Roster {
  /** In file order. Two students may share a name. */
  students: Student[];
  leftOut: LeftOutRow[];
}

/** A byte that did not decode, or the "?" that Excel saves for a letter outside its code page. */
const LOST_LETTER = /[\ufffd\p{Cs}]|\?\p{L}|(^| )\?\?/u;

export function applyChoice(table: Table, choice: Choice): Roster {
  const sheet = chosenSheet(table, choice);
  const header = sheet.rows.find(({ number }) => number === choice.headerRow);
  const body = sheet.rows.filter(({ number }) => number > choice.headerRow);
  if (body.length > ROSTER_LIMITS.rows) throw new RosterError('too-many-rows');

  const filter = new RowFilter(header, body, choice.names);
  const roster: Roster = { students: [], leftOut: [] };
  for (const row of sheet.rows) {
    if (row === header) continue;
    const person = nameIn(row, choice.names);
    const isTitle = row.number < choice.headerRow;
    const reason = isTitle ? 'title' : filter.reasonToLeaveOut(row, person.name);
    if (!reason) refuseAmbiguousEncoding(table, choice, row, person.name);
    if (!reason || !/\p{L}/u.test(person.name)) refuseLostLetters(row, person.name);
    if (reason) roster.leftOut.push({ row: row.number, name: person.name, reason });
    else roster.students.push({ row: row.number, ...person });
  }
  if (roster.students.length === 0) throw new RosterError('no-students');
  return roster;
}

function chosenSheet(table: Table, choice: Choice): Sheet {
  const sheet = table.sheets[choice.sheet];
  const width = widthOf(sheet?.rows ?? []);
  const exists = (column: number) => Number.isInteger(column) && column >= 0 && column < width;
  if (!sheet || !nameColumns(choice.names).every(exists)) throw new RosterError('invalid-choice');
  return sheet;
}

/** Doubt about the encoding matters only where it changes a student's name. */
function refuseAmbiguousEncoding(table: Table, choice: Choice, row: Row, name: string): void {
  if (!table.encoding || !/[^ -~]/.test(name)) return;
  const rivals = (table.rivals ?? []).map(({ encoding, sheets }) => {
    const twin = sheets[choice.sheet]?.rows.find(({ number }) => number === row.number);
    return { encoding, sample: twin ? nameIn(twin, choice.names).name : '' };
  });
  const other = rivals.find(({ sample }) => sample !== name);
  if (!other) return;
  throw new RosterError(
    'ambiguous-encoding',
    `This file does not say which encoding it uses: row ${row.number} could be ${quote(name)} (${table.encoding}) or ${quote(other.sample)} (${other.encoding}). Choose the encoding, or save the file as "CSV UTF-8".`,
    { encodings: [{ encoding: table.encoding, sample: name }, ...rivals] },
  );
}

function refuseLostLetters(row: Row, name: string): void {
  if (!LOST_LETTER.test(name)) return;
  throw new RosterError(
    'lost-letters',
    `Row ${row.number} has letters that were saved in the wrong encoding: ${quote(name)}. Retype that name, or save the original list as "CSV UTF-8" or xlsx.`,
  );
}
