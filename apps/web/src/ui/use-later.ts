import { useEffect, useState } from 'react';

/** Long enough for the first frame to come first. A failed load is tried again as often. */
const LOAD_AFTER_MS = 2_000;

/**
 * Loads what the first frame can do without: at once when it is wanted, and otherwise in a moment,
 * so that it is there should the server go away. `load` must keep its identity.
 */
export function useLater<Loaded extends object>(
  load: () => Promise<Loaded>,
  isWanted: boolean,
): Loaded | null {
  const [loaded, setLoaded] = useState<Loaded | null>(null);
  const [failures, setFailures] = useState(0);

  useEffect(() => {
    if (loaded) return;
    const timer = setTimeout(
      () => void load().then(setLoaded, () => setFailures(failures + 1)),
      isWanted && failures === 0 ? 0 : LOAD_AFTER_MS,
    );
    return () => clearTimeout(timer);
  }, [load, loaded, isWanted, failures]);

  return loaded;
}
