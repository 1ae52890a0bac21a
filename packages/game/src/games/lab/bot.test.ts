import { expect, it } from 'vitest';
import { disc, sceneOf, seatOf } from '../../../test/fixtures';
import { TestRoom } from '../../../test/room';
import { practiceName } from '../../engine/practice';
import { distance } from '../../geometry';

function practising(students) {
  const room = new TestRoom({ students });
  room.engine.command({ type: 'set', settings: { practicePlayers: 3 } });
  room.engine.command({
    type: 'load',
    scene: sceneOf({ pucks: [disc('puck', 8, 4, { drag: 3 })] }),
  });
  return room;
}

function predict(room) {
  room.engine.command({ type: 'predict', puck: 'puck', seconds: 0.1 });
  room.engine.action('seat-1', { type: 'guess', round: 1, x: 0, y: 0 });
  room.engine.command({ type: 'run-prediction' });
  room.play(0.5);
  return room.statuses.at(-1).data.prediction;
}

it('pulls pucks under names that mark practice players, and stops when the room is frozen', () => {
  const room = practising(0);
  room.play(10);
  const names = room.picture.cursors.map(({ slot }) => practiceName(slot));
  expect(names).toEqual(['Practice 1', 'Practice 2', 'Practice 3']);
  expect(distance(room.body('puck'), { x: 8, y: 4 })).toBeGreaterThan(0.5);

  room.engine.seat([seatOf(0)], { frozen: true });
  room.play(0.2);
  expect(room.picture.cursors).toEqual([]);
});

it('has practice players guess, and stores only the students, ranked among themselves', () => {
  const room = practising(1);
  expect(predict(room).guesses.map(({ points }) => points)).toEqual([100, 90, 80, 70]);
  expect(room.results).toMatchObject([{ scores: [{ seatId: 'seat-1', rank: 1, points: 70 }] }]);
});

it('stores nothing of a prediction that only practice players made', () => {
  const room = practising(0);
  expect(predict(room).guesses).toHaveLength(3);
  expect(room.results).toEqual([]);
});
