import { afterEach, expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { rememberCap } from './remember-cap';

afterEach(() => vi.unstubAllGlobals());

function openHostPage() {
  const state = createStore(() => ({ cap: 4 }));
  const viewers = { state, setCap: (cap) => state.setState({ cap }) };
  rememberCap(viewers);
  return viewers;
}

it('gives the next host page the cap that the teacher chose', () => {
  const items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
  });

  const first = openHostPage();
  expect(first.state.getState().cap).toBe(4);
  first.setCap(0);
  expect(openHostPage().state.getState().cap).toBe(0);
});
