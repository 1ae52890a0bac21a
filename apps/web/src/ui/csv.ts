import { download } from './download';

/** Text stays text, a number stays a number, and null is an empty cell. */
export type CsvCell = string | number | null;
export type CsvRows = readonly (readonly CsvCell[])[];

/** Without it, Excel reads the file in the computer's legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** What a spreadsheet would run as a formula, with the full-width signs of East Asian editions. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/**
 * A file that Excel opens with a double click. Where a decimal is written with a comma, Excel
 * expects semicolons between cells, so the reader's locale picks both.
 */
export function toCsv(rows: CsvRows, locale?: string): string {
  const hasDecimalComma = (0.5).toLocaleString(locale).includes(',');

  function write(cell: CsvCell): string {
    if (typeof cell === 'string') {
      return `"${FORMULA.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`;
    }
    if (cell === null || !Number.isFinite(cell)) return '';
    return hasDecimalComma ? String(cell).replace('.', ',') : String(cell);
  }

  const lines = rows.map((row) => `${row.map(write).join(hasDecimalComma ? ';' : ',')}\r\n`);
  return BYTE_ORDER_MARK + lines.join('');
}

export function downloadCsv(title: string, rows: CsvRows): void {
  download(`${title}.csv`, new Blob([toCsv(rows)], { type: 'text/csv;charset=utf-8' }));
}
