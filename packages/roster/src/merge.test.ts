import { expect, test } from 'vitest';
import { mergeNames } from './merge';

function merge(before: string[], names: string[]) {
  const { listed, others } = mergeNames(
    before.map((name, id) => ({ id, name })),
    names,
  );
  return { ids: listed.map(({ known }) => known?.id), others: others.map(({ id }) => id) };
}

test('tells who stays, who is new and who is no longer listed', () => {
  expect(merge(['Ada Obi', 'Ben Ito'], ['Cy Roy', 'Ada Obi'])).toEqual({
    ids: [undefined, 0],
    others: [1],
  });
});

test('knows a student in another case, order or spelling of accents', () => {
  const before = ['ZOE MULLER', 'Ito Ben', "Mary-Jo O'Neil"];
  expect(merge(before, ['Zoë Müller', 'Ben Ito', 'Mary Jo O’Neil']).ids).toEqual([0, 1, 2]);
});

test('an exact name wins over a near one that comes before it', () => {
  expect(merge(['Lê Minh'], ['Le Minh', 'Lê Minh']).ids).toEqual([undefined, 0]);
});

test('pairs namesakes one to one', () => {
  expect(merge(['Sam Lee', 'Sam Lee'], ['Sam Lee', 'Sam Lee', 'Sam Lee']).ids).toEqual([
    0,
    1,
    undefined,
  ]);
});
