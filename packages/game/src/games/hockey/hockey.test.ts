import { describe, expect, it } from 'vitest';
import { MatchRoom } from '../../../test/match-room';
import { distance } from '../../geometry';
import { goalsOf, HOCKEY_LOOK } from './view';

const spritesOf = (room, kind) =>
  room.picture.sprites.filter(({ look }) => look === HOCKEY_LOOK[kind]);

describe('Hockey', () => {
  it('has more pucks for more players', () => {
    const pucksFor = (students) => spritesOf(new MatchRoom('hockey', { students }), 'puck').length;
    expect([2, 10, 30].map(pucksFor)).toEqual([1, 3, 7]);
  });

  it('gives a goal to the scorer and their team, and drops another puck', () => {
    const room = new MatchRoom('hockey', { students: 4 });
    room.script(1);
    room.startRound();
    room.playUntil(() => room.status.data.teams[0].points > 0);
    expect(room.status.data.teams[0]).toEqual({ team: room.player(1).team, points: 1, gain: 1 });
    expect([1, 2, 3, 4].map((slot) => room.pointsOf(slot))).toEqual([5, 0, 1, 0]);
    expect(spritesOf(room, 'puck')).toHaveLength(1);
  });

  it('lends a keeper to a team for as long as it is short of players', () => {
    const room = new MatchRoom('hockey', { students: 3 });
    expect(spritesOf(room, 'keeper').map(({ values }) => values)).toEqual([[1]]);
    room.seat(4);
    expect(spritesOf(room, 'keeper')).toEqual([]);
  });

  it.each([3, 5, 8])('gives %i teams a goal each, clear of the others', (count) => {
    const room = new MatchRoom('hockey');
    room.seat(count, (slot) => ({ team: slot % count }));
    const goals = goalsOf(room.layout);
    const clear = (a) => goals.every((b) => a === b || distance(a, b) > a.width);
    expect(goals.filter(clear)).toHaveLength(count);
  });
});
