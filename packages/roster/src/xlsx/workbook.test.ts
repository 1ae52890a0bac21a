import { describe, expect, it } from 'vitest';
import { proposeChoice, readTable, ROSTER_LIMITS } from '..';
import { inlineRows, namesOf, refusalOf, rosterOf, workbookOf } from '../../test/support';

const CLASS = inlineRows([['Name'], ['Ada Okafor']]);
const sheetOf = (xml, options?) => Buffer.from(workbookOf([{ xml }], options));
const directoryEntry = (bytes) => bytes.lastIndexOf('PK\x01\x02');

describe('workbooks', () => {
  it('reads shared, styled and computed text, without pronunciations or errors', () => {
    const strings = `<si><t>Name</t></si>
      <si><r><t>Zo&#235; </t></r><r><t>O&apos;Neill_x000D_</t></r><rPh><t>ゾエ</t></rPh></si>`;
    const xml = `<row r="3"><c r="C3" t="s"><v>0</v></c></row>
      <x:row r="4"><x:c r="C4" t="s"><x:v>1</x:v></x:c></x:row>
      <row r="8"><c r="C8" t="e"><v>#N/A</v></c></row>
      <row r="9"><c r="C9" t="str"><f>A9&amp;B9</f><v>Ben Li</v></c></row>`;
    expect(rosterOf(sheetOf(xml, { strings })).students).toEqual([
      { row: 4, name: "Zoë O'Neill" },
      { row: 9, name: 'Ben Li' },
    ]);
  });

  it('proposes the first visible sheet with names, and any other on request', () => {
    const table = readTable(
      workbookOf([
        { name: 'Old', state: 'hidden', xml: CLASS },
        { name: 'Cover', xml: inlineRows([['Made by the office']]) },
        { name: '7B', xml: CLASS },
        { name: '7C', xml: CLASS },
      ]),
    );
    expect(table.sheets.map(({ name }) => name)).toEqual(['Cover', '7B', '7C']);
    expect(proposeChoice(table)).toMatchObject({ sheet: 1, guessed: ['sheet'] });
    expect(proposeChoice(table, 2)).toMatchObject({ sheet: 2, guessed: [] });
  });

  it('spends nothing on far rows or on far cells that are only styled', () => {
    const far = '<row r="4000000000"><c><v>Ben Li</v></c><c r="XFD4000000000" s="1"/></row>';
    expect(namesOf(sheetOf(CLASS + far))).toEqual(['Ada Okafor', 'Ben Li']);
  });

  it.each([
    ['too-many-columns', '<row><c r="ZZZZZZZ1"><v>1</v></c></row>'],
    ['too-many-cells', '<row><c r="ALL1"><v>1</v></c></row>'.repeat(1001)],
    ['too-many-rows', '<row><c><v>1</v></c></row>'.repeat(6000)],
    ['damaged', `${'<a>'.repeat(50)}${'</a>'.repeat(50)}`],
    ['damaged', '<row><c t="s"><v>7</v></c></row>'],
    ['damaged', '<row><c>'],
  ])('refuses a sheet as %s', (code, xml) => {
    expect(refusalOf(sheetOf(xml)).code).toBe(code);
  });

  it('refuses too many sheets', () => {
    expect(refusalOf(workbookOf(Array(101).fill({ xml: '' }))).code).toBe('too-many-sheets');
  });

  it('measures the unzipped size, whatever the zip declares', () => {
    const bytes = sheetOf(' '.repeat(ROSTER_LIMITS.unzippedBytes));
    bytes.writeUInt32LE(100, directoryEntry(bytes) + 24);
    bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x03\x04') + 22);
    expect(refusalOf(bytes).code).toBe('too-large-unzipped');
  });

  it('refuses a workbook that is cut short or has a changed letter', () => {
    const bytes = sheetOf(CLASS, { level: 0 });
    expect(refusalOf(bytes.subarray(0, -30)).code).toBe('damaged');
    bytes.write('I', bytes.indexOf('Ada'));
    expect(refusalOf(bytes).code).toBe('damaged');
  });

  it('refuses an encrypted part', () => {
    const bytes = sheetOf(CLASS);
    bytes[directoryEntry(bytes) + 8] |= 1;
    expect(refusalOf(bytes).code).toBe('encrypted');
  });
});
