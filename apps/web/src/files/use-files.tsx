import type { HostSession, StudentSession } from '@puckroom/net';
import { useCallback, useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Loading } from '@/ui/states';
import type { Sharing } from './sharing';

/** Long enough for the first frame to come first. A failed load is tried again as often. */
const LOAD_AFTER_MS = 2_000;

interface FilesView {
  /** How many files are waiting for an answer. */
  offered: number;
  panel: ReactNode;
}

export function useFiles(session: HostSession | StudentSession, inView: boolean): FilesView {
  const [sharing, setSharing] = useState<Sharing | null>(null);
  const [failures, setFailures] = useState(0);

  useEffect(() => {
    if (sharing) return;
    const load = () =>
      void import('./sharing')
        .then(({ openSharing }) => openSharing(session))
        .then(setSharing, () => setFailures(failures + 1));
    const timer = setTimeout(load, inView && failures === 0 ? 0 : LOAD_AFTER_MS);
    return () => clearTimeout(timer);
  }, [session, sharing, inView, failures]);

  const transfers = sharing?.files.transfers;
  const offered = useSyncExternalStore(
    useCallback((notify) => transfers?.subscribe(notify) ?? (() => undefined), [transfers]),
    () =>
      [...(transfers?.getState().values() ?? [])].filter(
        ({ phase, canAccept }) => phase === 'offered' && canAccept,
      ).length,
  );
  return { offered, panel: sharing?.panel ?? <Loading /> };
}
