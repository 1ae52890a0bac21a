import { describe, expect, it } from 'vitest';
import { applyChoice, readTable } from '..';
import { SHAPES } from '../../test/shapes';
import { namesOf, refusalOf, rosterOf } from '../../test/support';

const reasonsOf = (text) => rosterOf(text).leftOut.map(({ row, reason }) => `${row} ${reason}`);

describe('applying a choice', () => {
  it('says which rows it left out, and why', () => {
    expect(reasonsOf(`Physics 7B\n\n${SHAPES.canvas}`)).toEqual([
      '1 title',
      '4 no-name',
      '5 not-a-name',
      '9 test-student',
    ]);
    expect(reasonsOf(SHAPES.oneroster)).toEqual(['3 not-a-student', '5 inactive']);
    expect(reasonsOf(SHAPES.teams)).toEqual(['4 repeat', '5 repeat']);
    expect(reasonsOf(`Name\nAda\nName\n${'a'.repeat(101)}\nTotal: 1`)).toEqual([
      '3 not-a-name',
      '4 too-long',
      '5 not-a-name',
    ]);
  });

  it.each([
    ['nothing else is known', 'Ben Li\nBen Li', 2],
    ['their identifiers differ', 'Name,ID\nBen Li,1\nBen Li,2', 2],
    ['their identifier agrees', 'Name,ID,Class\nBen Li,1,7B\nBen Li,1,7C', 1],
    ['a log repeats them', 'Name,User Action\nBen Li,Joined\nBen Li,Left', 1],
    ['a log has two addresses', 'Name,Join Time,Email\nBen Li,9,a@x.test\nBen Li,9,b@x.test', 2],
  ])('counts namesakes rightly where %s', (_, text, count) => {
    expect(namesOf(text)).toHaveLength(count);
  });

  it('knows a role in full-width letters', () => {
    expect(namesOf('Name,Role\nAda,Ｓｔｕｄｅｎｔ\nBen,student')).toEqual(['Ada', 'Ben']);
  });

  it('marks a name that could be split in two ways', () => {
    expect(rosterOf('Surname Forename\nRuiz Soto Eva\nLi Ben').students).toEqual([
      { row: 2, name: 'Eva Ruiz Soto', unsure: true },
      { row: 3, name: 'Ben Li' },
    ]);
  });

  it('composes accents and drops invisible marks, but keeps joiners', () => {
    expect(namesOf('Zoe\u0308\u00a0 Oka\u200bfor\nعلی\u200cرضا')).toEqual([
      'Zoë Okafor',
      'علی\u200cرضا',
    ]);
  });

  it('refuses a list with no students', () => {
    expect(refusalOf('First name,Last name').code).toBe('no-students');
  });

  it.each([
    [1, 0],
    [0, 1],
    [0, -1],
  ])('refuses sheet %i, column %i of a single cell', (sheet, full) => {
    const choice = { sheet, headerRow: 0, names: { full, order: 'given-first' } };
    expect(() => applyChoice(readTable('Ada'), choice)).toThrow(/not in this file/);
  });
});
