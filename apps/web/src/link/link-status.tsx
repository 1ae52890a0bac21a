import type { StudentSession } from '@puckroom/net';
import { isSocketPath } from '@puckroom/protocol';
import clsx from 'clsx';
import { RefreshCw, Wifi, WifiOff } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { TONES } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { formatMs } from '@/ui/format';
import { Switch } from '@/ui/switch';
import { PATH_WORDS, toneOfRtt } from './path-words';

const SERVER_PING_INTERVAL_MS = 1_000;

/** The student's connection badge, which opens the details. */
export function LinkStatus({ session }: { session: StudentSession }) {
  const { path, rttMs } = useStore(session.link.state);
  const online = useStore(session.room, ({ connection }) => connection.phase === 'online');
  const [open, setOpen] = useState(false);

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
        <span aria-live="polite" className="max-sm:sr-only">
          <span className="sr-only">Connection: </span>
          {cut ? 'Reconnecting' : PATH_WORDS[path].label}
        </span>
        {!cut && (
          <span className="w-12 text-right tabular-nums max-sm:sr-only">{formatMs(rttMs)}</span>
        )}
      </button>
      {open && <LinkDetails session={session} onClose={() => setOpen(false)} />}
    </>
  );
}

function LinkDetails({ session, onClose }: { session: StudentSession; onClose: () => void }) {
  const { path, rttMs, socketOnly } = useStore(session.link.state);
  const hasParent = useStore(session.tree.state, ({ parentId }) => parentId !== null);
  const [serverRttMs, setServerRttMs] = useState<number | null>(null);

  useEffect(() => {
    const ping = () => void session.pingServer().then(setServerRttMs, () => setServerRttMs(null));
    const timer = setInterval(ping, SERVER_PING_INTERVAL_MS);
    ping();
    return () => clearInterval(timer);
  }, [session]);

  const pings = [
    { label: 'Ping to your teacher', ms: rttMs },
    { label: 'Ping to the server', ms: serverRttMs },
  ];
  return (
    <Dialog title="Your connection" description={PATH_WORDS[path].sentence} onClose={onClose}>
      <dl className="grid grid-cols-2 gap-2 text-center">
        {pings.map(({ label, ms }) => (
          <div key={label} className="rounded-xl bg-well p-3">
            <dt className="text-sm font-bold text-muted">{label}</dt>
            <dd className="text-2xl font-black tabular-nums">{formatMs(ms)}</dd>
          </div>
        ))}
      </dl>
      <Switch
        label="Always go through the server"
        hint="Turn it on and watch what the ping does."
        checked={socketOnly}
        onChange={(on) => session.link.setSocketOnly(on)}
      />
      {hasParent && (
        <Button icon={RefreshCw} onClick={() => session.tree.askForNewParent()}>
          Picture stuttering? Try another route
        </Button>
      )}
    </Dialog>
  );
}
