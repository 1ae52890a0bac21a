import type { HostSession } from '@puckroom/net';
import clsx from 'clsx';
import { ArrowLeft, Maximize, Minimize, WifiOff } from 'lucide-react';
import { useEffect } from 'react';
import { useStore } from 'zustand';
import { QuickControls } from '@/classroom/quick-controls';
import { useRoom } from '@/classroom/room-api';
import { RoomMenu } from '@/classroom/room-menu';
import { SeatAnnouncer } from '@/classroom/seat-announcer';
import { GamePicker } from '@/games/game-picker';
import { HostStage } from '@/games/host-stage';
import { PresentButton } from '@/present/present-button';
import { TreeButton } from '@/tree/tree-button';
import { Badge } from '@/ui/badge';
import { Button, buttonClass, WideLabel } from '@/ui/button';
import { Loaded } from '@/ui/loaded';
import { useFullScreen } from '@/ui/use-full-screen';
import { LiveMicrophone } from '@/video/video-settings';
import { HostPanel } from './host-panel';
import { JoinCard } from './join-card';

export function HostRoom({ session }: { session: HostSession }) {
  const view = useStore(session.room, (state) => state.room);
  const online = useStore(session.room, ({ connection }) => connection.phase === 'online');
  const [projecting, setProjecting] = useFullScreen();

  // The seat's socket says when the room changed. The teacher's own view of it comes over HTTP.
  const query = useRoom(view.id);
  const { data: room, refetch } = query;
  useEffect(() => void refetch({ cancelRefetch: true }), [view, refetch]);

  return (
    <div data-stage-page className="flex min-h-dvh flex-col md:h-dvh">
      <header className="flex flex-wrap items-center gap-2 border-b border-line bg-card px-3 py-2">
        {!projecting && (
          // A plain link, so that the browser asks first while files are on their way.
          <a href="/dashboard/" className={buttonClass({ variant: 'quiet', className: 'px-2!' })}>
            <ArrowLeft aria-hidden className="size-[1.2em]" />
            <WideLabel>Rooms</WideLabel>
          </a>
        )}
        {projecting && room && (
          <JoinCard room={room} className="text-[clamp(0.75rem,2vh,1.5rem)]" />
        )}
        <h1
          className={clsx(
            'min-w-24 flex-1 truncate text-xl font-black max-sm:min-w-36',
            projecting && 'invisible max-sm:hidden',
          )}
        >
          <bdi>{view.name}</bdi>
        </h1>
        <span aria-live="polite" className={clsx(online && 'sr-only')}>
          {online ? (
            'Connected'
          ) : (
            <Badge tone="bad" icon={WifiOff}>
              Reconnecting
            </Badge>
          )}
        </span>
        <ClassNews session={session} />
        <LiveMicrophone session={session} />
        <GamePicker session={session} />
        <TreeButton session={session} />
        <PresentButton session={session} />
        <QuickControls room={view} />
        <Button icon={projecting ? Minimize : Maximize} onClick={() => setProjecting(!projecting)}>
          <WideLabel>{projecting ? 'Exit full screen' : 'Full screen'}</WideLabel>
        </Button>
        {!projecting && room && <RoomMenu room={room} />}
      </header>

      <main className="flex min-h-0 flex-1 max-md:flex-col">
        <div className="relative min-w-0 flex-1 max-md:min-h-[max(80dvh,20rem)]">
          <div className="absolute inset-0">
            <HostStage session={session} />
          </div>
        </div>
        {/* Hidden and not removed, so that it keeps its drafts and counts what is unread. */}
        <aside
          aria-label="Your class"
          hidden={projecting}
          className="flex shrink-0 flex-col border-line bg-card max-md:h-[max(80dvh,32rem)] md:w-84 md:border-l"
        >
          <Loaded query={query}>
            {(loaded) => (
              <>
                {!projecting && <JoinCard room={loaded} className="p-3" />}
                <HostPanel session={session} room={loaded} inView={!projecting} />
              </>
            )}
          </Loaded>
        </aside>
      </main>
    </div>
  );
}

/** Apart from the page, which need not be drawn again for every change of a seat. */
function ClassNews({ session }: { session: HostSession }) {
  const seats = useStore(session.room, (state) => state.seats);
  return <SeatAnnouncer seats={[...seats.values()]} />;
}
