import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withValueSwapped } from '../../test/damage';
import { disc, sceneOf } from '../../test/fixtures';
import { MatchRoom } from '../../test/match-room';
import { TestRoom } from '../../test/room';

function midPrediction() {
  const room = new TestRoom();
  room.engine.command({ type: 'load', scene: sceneOf({ pucks: [disc('puck', 2, 4)] }) });
  room.engine.command({ type: 'predict', puck: 'puck', seconds: 0.1 });
  room.engine.action('seat-1', { type: 'guess', round: 1, x: 2, y: 4 });
  room.engine.command({ type: 'run-prediction' });
  return room;
}

function midMatch(game) {
  const room = new MatchRoom(game);
  room.command('start');
  return room;
}

it.each([
  ['lab', midPrediction, 100],
  ['arena', midMatch, 20],
  ['hockey', midMatch, 20],
  ['untangle', midMatch, 20],
])('%s carries on, or starts afresh, from a checkpoint with any damage', (game, play, numRuns) => {
  const saved = fc.constant(JSON.stringify(play(game).checkpoint()));
  const property = fc.property(withValueSwapped(saved), (text) => {
    // The room checks each view and status as the server would.
    const room = new TestRoom({ game, checkpoint: JSON.parse(text) });
    room.play(0.2);
    expect(room.statuses.at(-1).game).toBe(game);
  });
  fc.assert(property, { seed: 3, numRuns, endOnFailure: true });
});
