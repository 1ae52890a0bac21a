import { describe, expect, it } from 'vitest';
import { NAMES, SHAPES } from '../../test/shapes';
import { namesOf, refusalOf } from '../../test/support';

const SAVED = {
  semicolons: (text) => text.replace(/,(?! )/g, ';'),
  'a sep= line': (text) => `sep=^\r\n${text.replace(/,(?! )/g, '^')}`,
  'CR line ends': (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace('\n', '\r\n'),
  'a title': (text) => `Physics; spring term, 2026\n\n${text}`,
  'empty rows': (text) => `\n,,\n${text.replaceAll('\n', '\n\n,,,\n')}\n\n`,
  'empty columns': (text) => text.replace(/^.*$/gm, ',,$&,,'),
  padding: (text) => text.replace(/,(?! )/g, ' ,  ').replace(/^.*$/gm, ' $& '),
  'capital headers': (text) => text.replace(/.*/, (header) => header.toUpperCase()),
};

describe('delimited text', () => {
  it.each(Object.entries(SAVED))('gives the same names with %s', (_, save) => {
    for (const shape of ['canvas', 'moodle', 'classroom', 'sims']) {
      expect(namesOf(save(SHAPES[shape])), shape).toEqual(NAMES);
    }
  });

  it('reads line breaks and quotation marks inside a cell', () => {
    expect(namesOf('Name,Notes\n"Ada\nOkafor","a, ""b"""\nBen "Benji" Li,')).toEqual([
      'Ada Okafor',
      'Ben "Benji" Li',
    ]);
  });

  it('names the row of a quotation mark that would swallow the rest', () => {
    expect(refusalOf('Name\nAda\n"Ben\nCara')).toMatchObject({
      code: 'unclosed-quote',
      message: expect.stringContaining('Row 3'),
    });
  });
});
