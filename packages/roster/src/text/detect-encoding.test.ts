import { describe, expect, it } from 'vitest';
import { NAMES, SHAPES } from '../../test/shapes';
import { encode, namesOf, refusalOf } from '../../test/support';

const UNICODE = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};

describe('encodings', () => {
  it.each(Object.entries(UNICODE))('reads %s with and without a byte-order mark', (_, save) => {
    for (const mark of ['', '\ufeff']) {
      expect(namesOf(save(mark + SHAPES.moodle))).toEqual(NAMES);
      expect(namesOf(save(`${mark}王一\n李娜`))).toEqual(['王一', '李娜']);
    }
  });

  it.each([
    ['windows-1252', 'José Muñoz'],
    ['windows-1252', 'Søren Bjørnstad'],
    ['windows-1252', 'Hélène Lefèvre'],
    ['windows-1252', 'João Gonçalves'],
    ['windows-1252', 'Åsa Håkansson'],
    ['windows-1252', 'Niccolò Conti'],
    ['windows-1252', 'Zoë Müller'],
    ['windows-1252', 'Þóra Guðnadóttir'],
    ['windows-1252', 'François García'],
    ['windows-1250', 'Gergő Nagy'],
    ['windows-1250', 'Łukasz Wiśniewski'],
    ['windows-1250', 'Jiří Dvořák'],
    ['windows-1250', 'Ivana Kovačić'],
    ['windows-1254', 'Ayşe Yılmaz'],
    ['windows-1257', 'Jānis Bērziņš'],
    ['windows-1251', 'Анна Орлова'],
    ['windows-1253', 'Γιώργος Νικολάου'],
    ['windows-1255', 'נועה כהן'],
    ['windows-1256', 'فاطمة حسن'],
    ['windows-874', 'สมชาย ใจดี'],
    ['macintosh', 'José Müller'],
    ['macintosh', 'Eva Muñoz'],
    ['ibm850', 'Jürgen Weiß'],
  ])('tells %s from %s alone', (encoding, name) => {
    expect(namesOf(encode(`Name\nTom Hale\n${name}\n`, encoding))).toEqual(['Tom Hale', name]);
  });

  it.each([
    ['Shift_JIS', '8db293a12089d48e710a97e996d82091be9859', ['佐藤 花子', '鈴木 太郎']],
    ['GBK', 'cdf5b7bc0ac0eec4c8', ['王芳', '李娜']],
    ['Big5', 'b3afa9c9a7670aaa4ca7d3a9fa', ['陳怡君', '林志明']],
    ['EUC-KR', 'b1e8b9cec1d80ac0ccbcadbfac', ['김민준', '이서연']],
  ])('tells %s', (_, hex, names) => {
    expect(namesOf(Buffer.from(hex, 'hex'))).toEqual(names);
  });

  it('reads the letters in which windows-1252 differs from Latin-1', () => {
    expect(namesOf(Buffer.from('\x8aimon O\x92Neill', 'latin1'))).toEqual(['Šimon O’Neill']);
  });

  it('asks where two code pages give different names, and takes the answer', () => {
    const unclear = encode('Name\nTőnis Tamm', 'windows-1250');
    const { code, message, offer } = refusalOf(unclear);
    expect(code).toBe('ambiguous-encoding');
    expect(message).toMatch(/row 2 could be "Tõnis Tamm".*"Tőnis Tamm"/);
    expect(offer.encodings).toContainEqual({ encoding: 'windows-1250', sample: 'Tőnis Tamm' });
    expect(namesOf(unclear, { encoding: 'windows-1250' })).toEqual(['Tőnis Tamm']);
  });

  it('does not ask about a column that it does not use', () => {
    expect(namesOf(encode('Name,Tutor\nTom Hale,Tőnis', 'windows-1250'))).toEqual(['Tom Hale']);
  });

  it.each([
    ['a stray byte in UTF-8', Buffer.from([...Buffer.from('Ben Müller\nZo'), 0xeb])],
    ['a letter saved as a question mark', 'Tom Hale\n?ukasz Nowak'],
    ['a name saved as question marks', 'Tom Hale\n???? ??????'],
  ])('names the row of %s', (_, input) => {
    expect(refusalOf(input)).toMatchObject({
      code: 'lost-letters',
      message: expect.stringContaining('Row 2'),
    });
  });
});
