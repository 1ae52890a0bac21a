import type { StudentSession } from '@puckroom/net';
import { isSocketPath } from '@puckroom/protocol';
import clsx from 'clsx';
import { Wifi, WifiOff } from 'lucide-react';
import { useState } from 'react';
import { useStore } from 'zustand';
import { TONES } from '@/ui/badge';
import { formatMs } from '@/ui/format';
import { useLater } from '@/ui/use-later';
import { PATH_WORDS, toneOfRtt } from './path-words';

const loadDetails = () => import('./link-details');

/** The student's connection badge, which opens the details. */
export function LinkStatus({ session }: { session: StudentSession }) {
  const { path, rttMs } = useStore(session.link.state);
  const online = useStore(session.room, ({ connection }) => connection.phase === 'online');
  const [open, setOpen] = useState(false);
  const loaded = useLater(loadDetails, open);

  const cut = !online && isSocketPath(path);
  const Icon = cut ? WifiOff : Wifi;
  return (
    <>
      <button
        type="button"
        data-testid="link-status"
        data-path={path}
        onClick={() => setOpen(true)}
        className={clsx(
          'flex min-h-11 min-w-11 shrink-0 items-center justify-center gap-2 rounded-xl px-3 text-sm font-extrabold',
          TONES[cut ? 'bad' : toneOfRtt(rttMs)],
        )}
      >
        <Icon aria-hidden className="size-5" />
        <span aria-live="polite" aria-atomic className="max-sm:sr-only">
          <span className="sr-only">Connection: </span>
          {cut ? 'Reconnecting' : PATH_WORDS[path].label}
        </span>
        {!cut && (
          <span className="min-w-14 text-right whitespace-nowrap tabular-nums max-sm:sr-only">
            {formatMs(rttMs)}
          </span>
        )}
      </button>
      {open && loaded && <loaded.LinkDetails session={session} onClose={() => setOpen(false)} />}
    </>
  );
}
