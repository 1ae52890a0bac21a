import { describe, expect, it } from 'vitest';
import { MatchRoom } from '../../test/match-room';

describe.each(['arena', 'hockey', 'untangle'])('%s', (game) => {
  it('is played to its podium by 30 scripted players', { timeout: 120_000 }, () => {
    const room = new MatchRoom(game, { students: 30, settings: { rounds: 2, roundSeconds: 20 } });
    room.script(30);
    room.startRound();
    room.playUntil(() => {
      const { width, height } = room.layout.size;
      const onStage = ({ x, y }) => x > 0 && x < width && y > 0 && y < height;
      expect(room.players.filter(onStage)).toHaveLength(30);
      return room.status.phase === 'podium';
    });

    expect(room.results.map(({ game, round }) => [game, round])).toEqual([
      [game, 1],
      [game, 2],
    ]);
    const [first, second] = [room.scoresOf(0), room.scoresOf(1)];
    expect([first.length, second.length]).toEqual([30, 30]);
    for (const [index, { points }] of first.entries()) {
      expect(room.pointsOf(index + 1)).toBe(points + second[index].points);
    }
    expect(room.status.standings.filter(({ points }) => points > 0).length).toBeGreaterThan(24);
  });

  it('gives a lone player a way to score', () => {
    const room = new MatchRoom(game, { students: 1 });
    room.script(1);
    room.startRound();
    room.playUntil(() => room.pointsOf(1) > 0, 80);
    expect(room.status.phase).toBe('playing');
  });

  it('is played by practice players, who score and are left out of the result', () => {
    const room = new MatchRoom(game, { students: 1, settings: { practicePlayers: 7 } });
    room.startRound();
    room.playUntil(() => room.status.standings.some(({ slot, points }) => slot > 1 && points > 0));
    room.command('end-round');
    expect(room.scoresOf(0).map(({ seatId }) => seatId)).toEqual(['seat-1']);
  });

  it('makes more room for 40 than for one, and refits when a class arrives late', () => {
    const room = new MatchRoom(game, { students: 1 });
    room.startRound();
    const small = room.layout.size;
    room.seat(40);
    expect(room.players).toHaveLength(40);
    expect(room.layout.size.width).toBeGreaterThan(1.5 * small.width);
    expect(room.status.phase).toBe('playing');
  });

  it.each([2, 3, 8])('plays in the teacher’s %i teams', (count) => {
    const room = new MatchRoom(game);
    const teamOf = (slot) => 7 - (slot % count);
    room.seat(16, (slot) => ({ team: slot === 0 ? null : teamOf(slot) }));
    room.startRound();
    expect(room.status.data.teams).toHaveLength(count);
    expect(room.players.filter(({ slot, team }) => team === teamOf(slot))).toHaveLength(16);
  });
});
