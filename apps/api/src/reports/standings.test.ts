import { expect, test } from 'vitest';
import { rankStudents } from './standings';

const students = ['a', 'b', 'c', 'd'].map((id) => ({ id, name: id }));
const round = (ranks) =>
  Object.entries(ranks).map(([id, rank]) => ({ studentId: id === 'guest' ? undefined : id, rank }));
const table = (...rounds) =>
  rankStudents(students, rounds.map(round)).map(
    ({ rank, name, rating }) => `${rank} ${name} ${rating}`,
  );

test('team-mates share a rank, and a guest is an opponent who is not listed', () => {
  expect(table({ a: 1, b: 1, c: 2, guest: 2 })).toEqual(['1 a 61.1', '1 b 61.1', '3 c 38.9']);
});

test('a round played alone, or won together, counts for no one', () => {
  expect(table({ a: 1 }, { a: 1, b: 1, c: 1 }, {})).toEqual([]);
});

test('one lucky round does not beat a strong record', () => {
  const wins = Array(7).fill({ a: 1, b: 2 });
  expect(table(...wins, { c: 1, a: 2 }).slice(0, 2)).toEqual(['1 a 80', '2 c 66.7']);
});

test('a student with two seats in a round has played it once', () => {
  const placings = [...round({ a: 1, b: 2 }), ...round({ a: 3 })];
  expect(rankStudents(students, [placings])[0]).toMatchObject({ name: 'a', rounds: 1, wins: 1 });
});
