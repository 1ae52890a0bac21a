import type { StudentSession } from '@puckroom/net';
import { RefreshCw } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { formatMs } from '@/ui/format';
import { Switch } from '@/ui/switch';
import { PATH_WORDS } from './path-words';

const SERVER_PING_INTERVAL_MS = 1_000;

export function LinkDetails({
  session,
  onClose,
}: {
  session: StudentSession;
  onClose: () => void;
}) {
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
