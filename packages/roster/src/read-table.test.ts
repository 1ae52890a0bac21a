import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ROSTER_LIMITS, RosterError } from '.';
import { SHAPES } from '../test/shapes';
import { inlineRows, namesOf, refusalOf, workbookOf, zipOf } from '../test/support';

const OFFICE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

describe('what is not a class list', () => {
  it.each([
    [/old Office file/, OFFICE],
    [/encrypted/, Buffer.concat([OFFICE, Buffer.from('EncryptedPackage', 'utf16le')])],
    [/OpenDocument/, zipOf({ 'content.xml': '<a/>' })],
    [/Word document/, zipOf({ 'word/document.xml': '<a/>' })],
    [/zip archive/, zipOf({ 'users.csv': 'Name' })],
    [/PDF/, Buffer.from('%PDF-1.7\nAda Okafor')],
    [/picture/, Buffer.from('89504e470d0a1a0a', 'hex')],
    [/web page/, Buffer.from('\ufeff<html><td>Ada</td></html>', 'utf16le')],
    [/JSON/, '[{"name":"Ada"}]'],
    [/UTF-32/, Buffer.from('fffe000041000000', 'hex')],
    [/not a CSV/, Uint8Array.from({ length: 999 }, (_, i) => i * 37)],
    [/empty/, new Uint8Array()],
    [/empty/, ' \n,,\n'],
    [/No column holds names/, '1,2\n3,4'],
  ])('is refused with %s', (message, input) => {
    expect(refusalOf(input).message).toMatch(message);
  });
});

describe('limits', () => {
  it('takes 5,000 rows below the header, and no more', () => {
    const list = (rows) => `Name\n${'Ada Okafor\n\n'.repeat(rows)}`;
    expect(namesOf(list(5000))).toHaveLength(5000);
    expect(refusalOf(list(5001)).code).toBe('too-many-rows');
    expect(refusalOf(`${list(6000)}"never reached`).code).toBe('too-many-rows');
  });

  it('counts the size of files and of pasted text in bytes', () => {
    expect(refusalOf(new Uint8Array(ROSTER_LIMITS.fileBytes + 1)).code).toBe('too-large');
    expect(refusalOf('é'.repeat(ROSTER_LIMITS.fileBytes / 2 + 1)).code).toBe('too-large');
  });

  it('leaves out a cell of megabytes', () => {
    expect(namesOf(`Ada\n${'é'.repeat(2e6)}\nBen`)).toEqual(['Ada', 'Ben']);
  });

  it('counts columns up to the last value', () => {
    expect(namesOf(`Name${','.repeat(2000)}\nAda`)).toEqual(['Ada']);
    expect(refusalOf(`Name${','.repeat(2000)}x\nAda`).code).toBe('too-many-columns');
  });
});

describe('junk', () => {
  const rows = inlineRows([['Name'], ['Ada Okafor'], ['Ben Li']]);
  const edited = (original: Uint8Array) =>
    fc
      .array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 })
      .map((edits) => edits.reduce((bytes, [at, byte]) => bytes.with(at, byte), original));
  const joined = (pieces) => fc.array(fc.constantFrom(...pieces)).map((all) => all.join(''));

  function check(inputs, onNames) {
    const property = fc.property(inputs, (input) => {
      let names;
      try {
        names = namesOf(input);
      } catch (error) {
        expect(error).toBeInstanceOf(RosterError);
        return;
      }
      onNames(names);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  }

  it.each([
    ['bytes', fc.uint8Array({ maxLength: 200 })],
    ['text', fc.string({ unit: 'binary' })],
    ['separators', joined([...',;\t\n\r" é\ud800', 'Name', 'Vorname', 'Role', 'Ada', 'sep='])],
    ['an edited export', edited(new TextEncoder().encode(SHAPES.canvas))],
    [
      'sheet XML',
      joined([rows, '<row r="-1"/>', '<c r="1"><v>x</v></c>', '<c t="s"><v>.5</v></c>', '&x;']).map(
        (xml) => workbookOf([{ xml }]),
      ),
    ],
  ])('in the form of %s gives tidy names or a typed error', (_, inputs) => {
    check(inputs, (names) => {
      for (const name of names) expect(name).toMatch(/^(?! )[^\p{Cc}\p{Cs}\ufffd]{1,100}(?<! )$/u);
    });
  });

  it('in a workbook never changes a name', () => {
    check(edited(workbookOf([{ xml: rows }])), (names) => {
      expect(names).toEqual(['Ada Okafor', 'Ben Li']);
    });
  });
});
