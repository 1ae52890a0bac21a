import type { Room } from '@puckroom/protocol';
import clsx from 'clsx';
import { Lock } from 'lucide-react';
import { useState } from 'react';
import { RoomCode } from '@/classroom/room-code';
import { Badge } from '@/ui/badge';
import { Dialog } from '@/ui/dialog';
import { QrCode } from '@/ui/qr-code';

/** How to join, for the class to read. A click makes it large enough for the back row. */
export function JoinCard({ room, className }: { room: Room; className?: string }) {
  const [enlarged, setEnlarged] = useState(false);
  const address = <Address joinUrl={room.joinUrl} />;

  return (
    <>
      <button
        type="button"
        title="Show it large"
        onClick={() => setEnlarged(true)}
        className={clsx('flex items-center gap-[0.75em] text-left -outline-offset-3', className)}
      >
        <QrCode text={room.joinUrl} className="size-[6em] shrink-0 rounded-lg" />
        <span className="grid min-w-0 justify-items-start leading-tight">
          {address}
          <RoomCode code={room.code} className="text-[2.2em] text-sun" />
          {room.settings.locked && (
            <Badge tone="warn" icon={Lock}>
              Locked
            </Badge>
          )}
        </span>
      </button>
      {enlarged && (
        <Dialog title={room.name} wide onClose={() => setEnlarged(false)}>
          <div className="grid justify-items-center gap-[2vh] text-center text-[4.5vmin] leading-none">
            {address}
            <RoomCode code={room.code} className="text-[min(15vmin,8.4rem)] text-sun" />
            <QrCode text={room.joinUrl} className="size-[52vmin] max-w-full rounded-2xl" />
          </div>
        </Dialog>
      )}
    </>
  );
}

function Address({ joinUrl }: { joinUrl: string }) {
  return (
    <span className="wrap-anywhere text-muted">
      Join at <strong className="font-extrabold text-ink">{new URL(joinUrl).host}</strong>
    </span>
  );
}
