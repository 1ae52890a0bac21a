import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { offerGuess } from './offer-guess';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('sends a guess again to a host who has come back, until it is withdrawn', () => {
  const session = { act: vi.fn(async () => {}), room: createStore(() => ({ scene: { key: 1 } })) };
  const guess = { type: 'guess', round: 1, x: 2, y: 3 };
  const sentAfter = (changes) => {
    session.room.setState(changes);
    vi.runAllTimers();
    return session.act.mock.calls.splice(0).flat();
  };

  const withdraw = offerGuess(session, guess, vi.fn());
  expect(sentAfter({})).toEqual([guess]);
  expect(sentAfter({ status: {} })).toEqual([]);
  expect(sentAfter({ scene: { key: 2 } })).toEqual([guess]);
  withdraw();
  expect(sentAfter({ scene: { key: 3 } })).toEqual([]);
});
