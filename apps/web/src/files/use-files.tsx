import type { HostSession, StudentSession } from '@puckroom/net';
import { useCallback, useSyncExternalStore, type ReactNode } from 'react';
import { Loading } from '@/ui/states';
import { useLater } from '@/ui/use-later';

interface FilesView {
  /** How many files are waiting for an answer. */
  offered: number;
  panel: ReactNode;
}

export function useFiles(session: HostSession | StudentSession, inView: boolean): FilesView {
  const load = useCallback(
    () => import('./sharing').then(({ openSharing }) => openSharing(session)),
    [session],
  );
  const sharing = useLater(load, inView);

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
