import { describe, expect, it } from 'vitest';
import { announcement, ordinal, verdict, viewMatch } from './match-view';

const MEMBERS = [
  { slot: 1, name: 'Ada' },
  { slot: 2, name: 'Bo' },
];

function matchWith(points, { phase = 'podium', teams = [] } = {}) {
  const standings = [2, 500, 1].map((slot, index) => ({ slot, points: points[index], team: null }));
  const status = { game: 'arena', phase, standings, secondsLeft: 20, data: { gains: [], teams } };
  return viewMatch(status, 'arena', MEMBERS, 1);
}

describe('a match as a seat sees it', () => {
  it('ignores the status of the game before', () => {
    expect(viewMatch({ game: 'lab', data: {} }, 'arena', MEMBERS, 1)).toBeNull();
  });

  it('names practice players as such, and lets ties share a place', () => {
    const places = matchWith([9, 4, 4]).placings.map(
      ({ name, rank }) => `${ordinal(rank)} ${name}`,
    );
    expect(places).toEqual(['1st Bo', '2nd Practice 1', '2nd Ada']);
  });

  it('names the winner, the winning team or a draw', () => {
    const teams = [
      { team: 1, points: 3 },
      { team: 0, points: 2 },
    ];
    expect(verdict(matchWith([9, 4, 4]))).toBe('Bo wins!');
    expect(verdict(matchWith([9, 4, 4], { teams }))).toBe('Blue Whales win!');
    expect(verdict(matchWith([4, 4, 1]))).toBe('It’s a draw!');
  });

  it('tells a screen reader the time, the leaders and one’s own score', () => {
    expect(announcement(matchWith([9, 4, 1], { phase: 'playing' }))).toBe(
      '20 seconds left. Bo 9, Practice 1 4, Ada 1. You are 3rd, with 1 point.',
    );
  });
});
