import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void) {
  addEventListener('popstate', onChange);
  return () => removeEventListener('popstate', onChange);
}

/** A part of the page's address. It is null in the exported HTML, which has no address yet. */
export function useLocation(part: 'pathname' | 'search' | 'hash'): string | null {
  return useSyncExternalStore(
    subscribe,
    () => location[part],
    () => null,
  );
}
