import { describe, expect, it } from 'vitest';
import { MatchRoom } from '../../../test/match-room';
import { beadsIn, crossed, heldBy, springsOf, traysOf } from './view';

const crossedIn = (room, tray) => crossed(springsOf(tray, beadsIn(tray, room.picture.bodies)));

describe('Untangle', () => {
  it.each([1, 2, 3])('stays knotted while no one pulls (seed %i)', (seed) => {
    const room = new MatchRoom('untangle', { students: 20, seed });
    room.startRound();
    room.play(4);
    const knotted = traysOf(room.layout).filter((tray) => crossedIn(room, tray).length > 0);
    expect(knotted).toHaveLength(4);
    expect(room.status.prompt).toBe('Class goal: 0 of 24 flat');
  });

  it('ends the round when the class reaches its goal, with a point for each second left', () => {
    const room = new MatchRoom('untangle', { settings: { roundSeconds: 28 } });
    room.script(2);
    room.startRound();
    room.playUntil(() => room.status.phase === 'results');
    const { secondsLeft } = room.statuses.findLast(({ phase }) => phase === 'playing');
    expect(room.status.prompt).toBe('The class beat the clock!');
    expect(room.status.data.teams[0].points).toBe(2);
    expect(room.pointsOf(1)).toBeGreaterThanOrEqual(10 + secondsLeft);
  });

  it('keeps a hand off another team’s jelly', () => {
    const room = new MatchRoom('untangle', { students: 10 });
    const [own, other] = traysOf(room.layout);
    const pressOn = (tray) => {
      room.inputs.set(1, {});
      room.play(0.5);
      room.inputs.set(1, { pointer: room.picture.bodies[tray.firstBody], pressed: true });
      room.play(0.2);
      return heldBy(room.player(1));
    };
    expect(room.player(1).team).toBe(own.team);
    expect(pressOn(own)).toBe(own.firstBody);
    expect(pressOn(other)).not.toBe(other.firstBody);
  });
});
