import { expect, it } from 'vitest';
import { disc, sceneOf, seatOf } from '../../../test/fixtures';
import { TestRoom } from '../../../test/room';

/** The puck will be at (6, 4). */
function asked() {
  const room = new TestRoom({ students: 4 });
  const pucks = [disc('puck', 2, 4, { velocity: { x: 2, y: 0 } })];
  room.engine.command({ type: 'load', scene: sceneOf({ pucks }) });
  room.engine.command({ type: 'predict', puck: 'puck', seconds: 2 });
  return room;
}

const guess = (room, slot, x, y, round = 1) =>
  room.engine.action(`seat-${slot}`, { type: 'guess', round, x, y });

function after(room, type, seconds = 0.2) {
  if (type) room.engine.command({ type });
  room.play(seconds);
  return room.statuses.at(-1).data.prediction;
}

const scoresOf = ({ scores }) => scores.map(({ seatId, rank, points }) => [seatId, rank, points]);

it('keeps guesses and cursors hidden, and the puck untouched, until all are shown together', () => {
  const room = asked();
  guess(room, 1, 5, 5);
  guess(room, 1, 7, 3);
  guess(room, 2, 99, -1);
  room.inputs.set(1, { pointer: { x: 2, y: 4 }, pressed: true });
  expect(after(room)).toMatchObject({ phase: 'guessing', guessed: [1, 2], guesses: [] });
  expect(room.picture.cursors).toEqual([]);
  expect(room.body('puck').x).toBeCloseTo(2, 2);

  room.engine.command({ type: 'show-guesses' });
  guess(room, 1, 6, 4);
  expect(after(room).guesses).toEqual([
    { slot: 1, x: 7, y: 3 },
    { slot: 2, x: 16, y: 0 },
  ]);
});

it.each([1, 0.5])('at speed %d runs for just the time asked, and scores the closest', (speed) => {
  const room = asked();
  room.engine.command({ type: 'set', settings: { speed } });
  guess(room, 1, 6, 7);
  guess(room, 2, 6.5, 4);
  guess(room, 3, 5.5, 4);
  room.inputs.set(4, { pointer: { x: 3, y: 4 }, pressed: true });
  expect(after(room, 'run-prediction', 5)).toMatchObject({
    phase: 'scored',
    answer: { x: 6, y: 4 },
    guesses: [{ miss: 0.5 }, { miss: 0.5 }, { slot: 1, miss: 3, points: 80 }],
  });
  after(room, 'run-prediction');
  expect(room.body('puck').x).toBeCloseTo(6, 2);
  expect(room.results.map(scoresOf)).toEqual([
    [
      ['seat-2', 1, 100],
      ['seat-3', 1, 100],
      ['seat-1', 3, 80],
    ],
  ]);
});

it('ignores a guess that is broken, for another round, or from someone who has left', () => {
  const room = asked();
  guess(room, 1, 'here', 4);
  guess(room, 2, 6, 4, 7);
  guess(room, 3, 6, 4);
  room.engine.seat([0, 1, 2].map((slot) => seatOf(slot)));
  expect(after(room, 'run-prediction', 3)).toMatchObject({ phase: 'scored', guesses: [] });
  expect(room.results).toEqual([]);
});

it.each([
  { type: 'step' },
  { type: 'freeze' },
  { type: 'set', settings: { paused: false } },
  { type: 'set', settings: { gravity: { x: 0, y: -1 } } },
])('refuses %j until the prediction has ended', (command) => {
  const { engine } = asked();
  expect(() => engine.command(command)).toThrow('Finish or cancel the prediction first.');
  engine.command({ type: 'end-prediction' });
  expect(() => engine.command(command)).not.toThrow();
});

it('refuses a puck that is not there', () => {
  const command = { type: 'predict', puck: 'ghost', seconds: 1 };
  expect(() => asked().engine.command(command)).toThrow('no puck called "ghost"');
});

it('keeps guesses, points and the round’s number when the host reloads', () => {
  const first = asked();
  guess(first, 1, 6, 4);
  after(first, 'run-prediction', 3);
  first.engine.command({ type: 'predict', puck: 'puck', seconds: 1 });
  guess(first, 1, 1, 1, 2);
  guess(first, 2, 8, 4, 2);
  after(first, 'run-prediction', 0.5);

  const room = new TestRoom({ students: 4, checkpoint: first.checkpoint() });
  expect(after(room, null, 1).answer).toEqual({ x: 8, y: 4 });
  expect(room.results).toMatchObject([{ game: 'lab', round: 2 }]);
  expect(room.statuses.at(-1).standings).toMatchObject([
    { slot: 1, points: 190 },
    { slot: 2, points: 100 },
  ]);
  after(room, 'clear-scores');
  expect(room.statuses.at(-1).standings).toEqual([]);
});

it('gives a round the same id when a reloaded host scores it again', () => {
  const first = asked();
  guess(first, 1, 6, 4);
  after(first, 'run-prediction', 1.5);
  const second = new TestRoom({ checkpoint: first.checkpoint(), seed: 2 });
  for (const room of [first, second]) room.play(1);
  expect(first.results).toMatchObject([{ id: expect.any(String) }]);
  expect(second.results).toEqual(first.results);
});
