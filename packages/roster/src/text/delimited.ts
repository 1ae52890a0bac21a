import Papa from 'papaparse';
import { RosterError } from '../errors';
import { ROSTER_LIMITS } from '../limits';
import { headerKind } from '../names/headers';
import { RowCollector, tidy, type Row } from '../table';

/** A tie goes to the earliest: commas also stand inside names, and tabs never do. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 65_536;
const SAMPLE_ROWS = 100;

/** Excel's way of naming the delimiter, on a first line that it does not show. */
const SEP_LINE = /^"?sep=([^\n"\\\w])"?[\t;,| ]*\n/i;
const FAMILY_COMMA_GIVEN = /^[^,"@]+, [^,"@\d]+(, [JS]r\.?)?,*$/;

export function parseDelimited(source: string): Row[] {
  const text = source
    .replace(/^\ufeff+/, '')
    .replace(/\r\r\n|\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .trimEnd();
  const [sepLine = '', declared] = SEP_LINE.exec(text) ?? [];
  const body = text.slice(sepLine.length);
  return unfoldSingleLine(parseRows(body, declared ?? detectDelimiter(body)));
}

function parseRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  const collector = new RowCollector();
  let number = 0;
  Papa.parse<string[]>(unpadQuotes(text, delimiter), {
    delimiter,
    newline: '\n',
    // Fast mode splits the whole text before the first row can be refused.
    fastMode: false,
    step: ({ data, errors }) => {
      number += 1;
      if (errors.length > 0) {
        throw new RosterError(
          'unclosed-quote',
          `Row ${number} has a quotation mark that is not closed at the end of its cell. Close it or remove it.`,
        );
      }
      collector.add(rows, number, data.map(tidy));
    },
  });
  return rows;
}

/** A quotation mark opens a cell only as its first character, but people type `, "`. */
function unpadQuotes(text: string, delimiter: string): string {
  return text.replace(/(^|[^ ]) +"/g, (match, before: string) =>
    ['', '\n', delimiter].includes(before) ? `${before}"` : match,
  );
}

/** A tab is the answer for a single column too, as it splits no name. */
function detectDelimiter(text: string): string {
  const sample = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const trials = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(unpadQuotes(sample, delimiter), {
      delimiter,
      newline: '\n',
      preview: SAMPLE_ROWS,
    }).data.filter((cells) => cells.length > 1 || cells[0]?.trim());
    const split = rows.filter((cells) => cells.length > 1);
    const headers = split
      .slice(0, ROSTER_LIMITS.headingRows)
      .map((cells) => cells.slice(0, ROSTER_LIMITS.columns).filter(headerKind).length);
    return { delimiter, headers: Math.max(0, ...headers), share: split.length / rows.length };
  });

  const mostHeaders = Math.max(...trials.map(({ headers }) => headers));
  const headed = trials.find(({ headers }) => headers > 0 && headers === mostHeaders);
  if (headed) return headed.delimiter;

  const common = trials.find(({ share }) => share >= 0.5)?.delimiter ?? '\t';
  return common === ',' && commasAreInNames(sample) ? '\t' : common;
}

function commasAreInNames(sample: string): boolean {
  if (headerKind(sample.split('\n', 1).join('')) === 'full') return true;
  const lines = sample
    .split('\n', SAMPLE_ROWS)
    .map(tidy)
    .filter((line) => /,.*\p{L}/u.test(line));
  return lines.filter((line) => FAMILY_COMMA_GIVEN.test(line)).length * 2 > lines.length;
}

/** "Ada Okafor, Ben Li, Cara Ruiz" is three students, not three facts about one. */
function unfoldSingleLine(rows: Row[]): Row[] {
  const cells = rows.length === 1 ? (rows[0]?.cells ?? []) : [];
  const isList =
    cells.length > 2 && cells.every((cell) => /^[^\d@]+$/.test(cell) && !headerKind(cell));
  return isList ? cells.map((cell, index) => ({ number: index + 1, cells: [cell] })) : rows;
}
