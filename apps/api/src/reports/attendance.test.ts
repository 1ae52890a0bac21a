import { expect, test } from 'vitest';
import { MINUTE_MS } from '../common/time';
import { Register } from './attendance';

const minute = (count) => new Date(count * MINUTE_MS);

const seat = (name, from, to, more = {}) => ({
  id: `${name} ${from}`,
  name,
  nameKey: name.toLowerCase(),
  studentId: null,
  joinedAt: minute(from),
  lastSeenAt: minute(to),
  connectedAt: null,
  presentMs: (to - from) * MINUTE_MS,
  pathsUsed: [],
  ...more,
});

const register = new Register([{ id: 'ada', name: 'Ada Obi', createdAt: minute(0) }]);
const attendance = (...seats) =>
  register
    .attendees(seats, minute(50))
    .map(({ name, status, presentMs }) => [name, status, presentMs / MINUTE_MS]);

test('someone who left and came back is one person, without the time away', () => {
  expect(
    attendance(seat('Ada', 0, 10), seat('Kit', 0, 5), seat('Ada O', 20, 50), seat('kit', 6, 7)),
  ).toEqual([
    ['Ada Obi', 'present', 40],
    ['Kit', 'guest', 6],
  ]);
});

test('two who could be the same student at the same time are both guests', () => {
  expect(attendance(seat('Ada', 0, 30), seat('Ada O', 20, 50))).toEqual([
    ['Ada Obi', 'absent', 0],
    ['Ada', 'guest', 30],
    ['Ada O', 'guest', 30],
  ]);
});

test('a seat that is certain wins over a typed name', () => {
  expect(attendance(seat('Ada', 0, 30), seat('Rocket', 10, 50, { studentId: 'ada' }))).toEqual([
    ['Ada Obi', 'present', 40],
    ['Ada', 'guest', 30],
  ]);
});

test('a connected seat counts up to now, and a second device adds nothing', () => {
  const live = { studentId: 'ada', connectedAt: minute(10), presentMs: 0 };
  expect(attendance(seat('Ada', 10, 10, live), seat('Ada 2', 10, 10, live))).toEqual([
    ['Ada Obi', 'present', 40],
  ]);
});

test('a seat from the class that the room had before goes by its name', () => {
  expect(attendance(seat('Kit', 0, 5, { studentId: 'kit' }))[1]).toEqual(['Kit', 'guest', 5]);
});
