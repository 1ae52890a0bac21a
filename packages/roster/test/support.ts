import { strToU8, zipSync } from 'fflate';
import { applyChoice, proposeChoice, readTable, RosterError } from '../src';
import { decode } from '../src/text/encodings';

export function rosterOf(input, options?) {
  const table = readTable(input, options);
  return applyChoice(table, proposeChoice(table));
}

export const namesOf = (input, options?) => rosterOf(input, options).students.map((s) => s.name);

export function refusalOf(input): RosterError {
  let names;
  try {
    names = namesOf(input);
  } catch (error) {
    if (error instanceof RosterError) return error;
    throw error;
  }
  throw new Error(`Expected a refusal, but read ${names.slice(0, 5).join(', ')}`);
}

/** Text in a single-byte code page. */
export function encode(text, encoding) {
  const letters = Array.from({ length: 256 }, (_, byte) => decode(Uint8Array.of(byte), encoding));
  return Uint8Array.from(text, (letter: string) => {
    if (!letters.includes(letter)) throw new Error(`${encoding} has no ${letter}`);
    return letters.indexOf(letter);
  });
}

export const inlineRows = (rows) =>
  rows
    .map((cells) => cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join(''))
    .map((cells) => `<row>${cells}</row>`)
    .join('');

export function zipOf(parts: Record<string, string>, level: 0 | 1 = 1) {
  const files = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(files), { level, mtime: '2020-01-01' });
}

/** Each sheet is `{ xml, name?, state? }`, where `xml` is its rows. */
export function workbookOf(sheets, { strings = '', level = 1 as 0 | 1 } = {}) {
  const schema = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${schema}/${type}" Target="${target}"/>`;
  const tabs = sheets.map(
    ({ name = 'Sheet', state = 'visible' }, i) =>
      `<sheet name="${name}" state="${state}" r:id="s${i}"/>`,
  );
  const relations = [
    ...sheets.map((_, i) => relation(`s${i}`, 'worksheet', `worksheets/sheet${i}.xml`)),
    relation('strings', 'sharedStrings', '/xl/sharedStrings.xml'),
  ];
  const worksheets = sheets.map(({ xml }, i) => [
    `xl/worksheets/sheet${i}.xml`,
    `<worksheet><sheetData>${xml}</sheetData></worksheet>`,
  ]);
  return zipOf(
    {
      '_rels/.rels': `<Relationships>${relation('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
      'xl/workbook.xml': `<workbook xmlns:r="${schema}"><sheets>${tabs.join('')}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}</Relationships>`,
      'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
      ...Object.fromEntries(worksheets),
    },
    level,
  );
}
