import { RosterError } from './errors';
import { ROSTER_LIMITS } from './limits';
import type { Encoding } from './text/encodings';

export interface Row {
  /** As a spreadsheet shows it: from 1, counting empty rows. */
  number: number;
  /** Tidied text, up to the last cell that has any. */
  cells: string[];
}

export interface Sheet {
  /** Empty for text, which has only one sheet. */
  name: string;
  /** Only the rows that hold something. */
  rows: Row[];
}

export interface Column {
  /** The position in `Row.cells`. */
  index: number;
  /** The header, or "Column C" where there is none. */
  label: string;
}

/** Every cell of a file. It may hold passwords and birth dates, so it is never uploaded. */
export interface Table {
  sheets: Sheet[];
  /** How the bytes were decoded. Absent for a workbook and for pasted text. */
  encoding?: Encoding;
  /** The same file in other encodings that fit it just as well. */
  rivals?: { encoding: Encoding; sheets: Sheet[] }[];
}

/** Joiners are not here: Persian and Indic names are spelt with them. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

export function tidy(text: string): string {
  if (text === '') return text;
  return text
    .replace(INVISIBLE, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, ROSTER_LIMITS.cellLength)
    .normalize('NFC');
}

export function cellAt(row: Row | undefined, column: number | undefined): string {
  return column === undefined ? '' : (row?.cells[column] ?? '');
}

export function filledCells(row: Row): string[] {
  return row.cells.filter((cell) => cell !== '');
}

export function widthOf(rows: Row[]): number {
  return Math.max(0, ...rows.map((row) => row.cells.length));
}

/** The columns that hold anything, labelled from the row numbered `headerRow`. */
export function listColumns({ rows }: Sheet, headerRow: number): Column[] {
  const header = rows.find((row) => row.number === headerRow);
  const body = rows.filter((row) => row.number >= headerRow);
  return Array.from({ length: widthOf(body) }, (_, index) => ({
    index,
    label: cellAt(header, index) || `Column ${columnLetters(index)}`,
  })).filter(({ index }) => body.some((row) => cellAt(row, index) !== ''));
}

export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** Gathers the rows of one file, and stops its parser at the first one past a limit. */
export class RowCollector {
  private cellCount = 0;

  add(rows: Row[], number: number, tidyCells: string[]): void {
    const width = tidyCells.findLastIndex((cell) => cell !== '') + 1;
    if (width === 0) return;
    this.cellCount += width;
    if (width > ROSTER_LIMITS.columns) throw new RosterError('too-many-columns');
    if (this.cellCount > ROSTER_LIMITS.cells) throw new RosterError('too-many-cells');
    if (rows.length >= ROSTER_LIMITS.rows + ROSTER_LIMITS.headingRows) {
      throw new RosterError('too-many-rows');
    }
    rows.push({ number, cells: tidyCells.slice(0, width) });
  }
}
