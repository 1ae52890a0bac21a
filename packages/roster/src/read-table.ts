import { RosterError } from './errors';
import { isZip, refuseForeignBytes, refuseForeignText } from './formats';
import { ROSTER_LIMITS } from './limits';
import type { Sheet, Table } from './table';
import { parseDelimited } from './text/delimited';
import { detectEncodings, markedEncoding } from './text/detect-encoding';
import { decode, type Encoding } from './text/encodings';
import { readWorkbook } from './xlsx/workbook';

/** Each is a whole copy of the table, and a few are enough to show that there is doubt. */
const MAX_READINGS = 4;

export interface ReadOptions {
  /** Replaces detection. A byte-order mark still wins. */
  encoding?: Encoding;
}

/** Lets a caller refuse a file by its size, before loading it. */
export function checkFileSize(bytes: number): void {
  if (bytes > ROSTER_LIMITS.fileBytes) throw new RosterError('too-large');
}

/** Reads a file's bytes or pasted text. The content decides the format: file names often lie. */
export function readTable(input: Uint8Array | string, options: ReadOptions = {}): Table {
  checkFileSize(input.length);
  const table = typeof input === 'string' ? readPasted(input) : readFile(input, options);
  if (table.sheets.every((sheet) => sheet.rows.length === 0)) throw new RosterError('empty');
  return table;
}

function readPasted(text: string): Table {
  checkFileSize(new TextEncoder().encode(text).length);
  return { sheets: readText(text) };
}

function readFile(bytes: Uint8Array, options: ReadOptions): Table {
  if (isZip(bytes)) return { sheets: readWorkbook(bytes) };
  refuseForeignBytes(bytes);

  const known = markedEncoding(bytes) ?? options.encoding;
  const texts = new Map<string, Encoding>();
  for (const encoding of known ? [known] : detectEncodings(bytes)) {
    const text = decode(bytes, encoding);
    if (!texts.has(text)) texts.set(text, encoding);
    if (texts.size === MAX_READINGS) break;
  }
  const [best, ...rivals] = Array.from(texts, ([text, encoding]) => ({
    encoding,
    sheets: readText(text),
  }));
  return { sheets: [], ...best, rivals };
}

function readText(text: string): Sheet[] {
  refuseForeignText(text);
  return [{ name: '', rows: parseDelimited(text) }];
}
