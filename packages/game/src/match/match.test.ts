import { describe, expect, it } from 'vitest';
import { MatchRoom } from '../../test/match-room';
import { BUTTONS } from '../input';
import { onField } from './crowd';
import { beaconsIn } from './view';

/** An Arena match in which slot 1 has points, and nothing more is happening. */
function scoredMatch(settings = {}) {
  const room = new MatchRoom('arena', { settings });
  room.startRound();
  room.inputs.set(1, { buttons: BUTTONS.primary });
  room.playUntil(() => room.pointsOf(1) > 0);
  room.inputs.set(1, {});
  room.play(2);
  return room;
}

describe('a match', () => {
  it('goes from the lobby through its rounds to a podium', () => {
    const room = new MatchRoom('hockey', { settings: { rounds: 2, roundSeconds: 10 } });
    room.startRound();
    room.playUntil(() => room.status.phase === 'podium');
    const phases = room.statuses.map(({ phase }) => phase).filter((p, n, all) => p !== all[n - 1]);
    const round = ['countdown', 'playing', 'results'];
    expect(phases).toEqual(['lobby', ...round, ...round, 'podium']);
  });

  it('lets players warm up in the lobby, for no points', () => {
    const room = new MatchRoom('arena');
    room.inputs.set(1, { buttons: BUTTONS.primary });
    room.playUntil(() => room.players.some(({ slot, extras }) => slot === 2 && extras[0] === 0));
    room.play(1);
    expect(room.pointsOf(1)).toBe(0);
  });

  it('holds everyone still during the countdown', () => {
    const room = new MatchRoom('hockey');
    room.command('start');
    const before = room.player(1);
    room.inputs.set(1, { move: { x: 1, y: 0 } });
    room.play(2);
    expect(room.player(1)).toEqual(before);
  });

  it('stores a round that the teacher ends, once, and starts the next match from nothing', () => {
    const room = scoredMatch();
    room.command('end-round');
    room.command('end-round');
    expect(room.results).toHaveLength(1);
    expect(room.scoresOf(0)).toEqual([
      { seatId: 'seat-1', points: room.pointsOf(1), rank: 1, team: null },
      { seatId: 'seat-2', points: 0, rank: 2, team: null },
    ]);
    room.command('lobby');
    expect(room.pointsOf(1)).toBe(0);
  });

  it('refuses to start with no one, and settings that are out of range or too late', () => {
    const { engine } = new MatchRoom('arena', { students: 0 });
    expect(() => engine.command({ type: 'start' })).toThrow('No one is here');
    expect(() => engine.command({ type: 'set', settings: { rounds: 0 } })).toThrow('rounds');
    engine.command({ type: 'set', settings: { teacherPlays: true } });
    engine.command({ type: 'start' });
    expect(() => engine.command({ type: 'set', settings: { rounds: 2 } })).toThrow('lobby');
  });

  it('stops the clock, and keeps everyone on the field, while the room is frozen', () => {
    const room = new MatchRoom('hockey', { settings: { practicePlayers: 2 } });
    room.startRound();
    room.seat(2, (slot) => ({ mayPlay: slot === 0 }), { frozen: true });
    const [{ secondsLeft }, players] = [room.status, room.players];
    room.play(5);
    expect(room.status).toMatchObject({ phase: 'paused', secondsLeft });
    expect(room.players).toEqual(players);
    expect(players).toHaveLength(4);
    room.seat(2);
    room.play(2);
    expect(room.status.secondsLeft).toBeLessThan(secondsLeft);
  });

  it('carries on from a checkpoint with its scores and its clock, after a countdown', () => {
    const before = scoredMatch();
    const room = new MatchRoom('lab', { checkpoint: before.checkpoint(), seed: 2 });
    expect(room.status.phase).toBe('countdown');
    room.playUntil(() => room.status.phase === 'playing');
    expect(room.status.standings).toEqual(before.status.standings);
    expect(Math.abs(room.status.secondsLeft - before.status.secondsLeft)).toBeLessThan(2);
  });

  it('gives a round the same id when a reloaded host ends it again, and the next one another', () => {
    const before = new MatchRoom('hockey');
    before.startRound();
    before.play(1);
    const room = new MatchRoom('lab', { checkpoint: before.checkpoint(), seed: 2 });
    before.command('end-round');
    for (const type of ['end-round', 'lobby']) room.command(type);
    room.startRound();
    room.play(1);
    room.command('end-round');

    const { id } = before.results[0];
    expect(room.results.map((result) => result.id === id)).toEqual([true, false]);
  });

  it('keeps the score of a student who drops out, and not for the next holder of the slot', () => {
    const room = scoredMatch();
    const points = room.pointsOf(1);
    room.seat(2, (slot) => ({ takesPart: slot !== 1 }));
    expect(room.player(1)).toBeUndefined();
    room.seat(2);
    expect([room.pointsOf(1), room.player(1).slot]).toEqual([points, 1]);
    room.seat(2, (slot) => (slot === 1 ? { seatId: 'newcomer' } : {}));
    expect(room.pointsOf(1)).toBe(0);
  });

  it('puts a late joiner straight into the smallest team', () => {
    const room = new MatchRoom('hockey', { students: 5 });
    room.startRound();
    room.seat(6);
    expect(room.players.map(({ team }) => team).sort()).toEqual([0, 0, 0, 1, 1, 1]);
  });

  it('leaves practice players and the teacher out of results', () => {
    const room = new MatchRoom('arena', { settings: { practicePlayers: 6, teacherPlays: true } });
    room.startRound();
    room.playUntil(() => room.status.standings[0].points > 0);
    room.command('end-round');
    expect(room.status.standings).toHaveLength(9);
    expect(room.scoresOf(0).map(({ seatId, rank }) => [seatId, rank])).toEqual([
      ['seat-1', 1],
      ['seat-2', 1],
    ]);
  });

  it('stores nothing of a round that no student played', () => {
    const room = new MatchRoom('arena', { students: 0, settings: { practicePlayers: 2 } });
    room.startRound();
    room.command('end-round');
    expect([room.status.phase, room.results]).toEqual(['results', []]);
  });

  it('stores nothing of a round that is ended in its countdown', () => {
    const room = new MatchRoom('arena');
    for (const type of ['start', 'end-round']) room.command(type);
    expect([room.status.phase, room.results]).toEqual(['results', []]);
  });

  it('shows a beacon for "find me", but not for as long as the button is held', () => {
    const room = new MatchRoom('hockey');
    room.inputs.set(2, { buttons: BUTTONS.tertiary });
    room.play(0.5);
    expect(beaconsIn(room.picture)).toEqual([2]);
    room.play(1.5);
    expect(beaconsIn(room.picture)).toEqual([]);
  });

  it('plays a very large room in shifts', () => {
    expect(new MatchRoom('hockey', { students: 150 }).players).toHaveLength(60);
    const everyone = Array.from({ length: 150 }, (_, index) => index);
    const played = [0, 15, 30].flatMap((seconds) => onField(everyone, seconds));
    expect(new Set(played).size).toBe(150);
  });
});
