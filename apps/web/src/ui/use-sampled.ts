import type { Store } from '@puckroom/net';
import { useEffect, useState } from 'react';

/** A store's state, read at an interval instead of on every change. */
export function useSampled<State>(store: Store<State>, intervalMs: number): State {
  const [state, setState] = useState(() => store.getState());
  useEffect(() => {
    const timer = setInterval(() => setState(store.getState()), intervalMs);
    return () => clearInterval(timer);
  }, [store, intervalMs]);
  return state;
}
