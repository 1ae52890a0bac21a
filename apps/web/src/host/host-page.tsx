'use client';

import { HostSession, SeatClosedError } from '@puckroom/net';
import type { Room, SeatTicket } from '@puckroom/protocol';
import { useSearchParams } from 'next/navigation';
import { useCallback } from 'react';
import { api, hasCode, messageOf } from '@/api/client';
import { roomPath } from '@/classroom/room-api';
import { useSession } from '@/link/use-session';
import { reportsHref } from '@/reports/report-api';
import { Button, ButtonLink } from '@/ui/button';
import { FrontPage } from '@/ui/front-page';
import { Loading } from '@/ui/states';
import { HostRoom } from './host-room';
import { workerTicker } from './worker-ticker';

export function HostPage() {
  const roomId = useSearchParams().get('room') ?? '';
  const state = useSession(useCallback((signal: AbortSignal) => host(roomId, signal), [roomId]));

  if (state.phase === 'open') return <HostRoom session={state.session} />;
  if (state.phase === 'opening') {
    return (
      <FrontPage title="Opening the room">
        <Loading />
      </FrontPage>
    );
  }

  const reason = state.error instanceof SeatClosedError ? state.error.reason : null;
  if (reason === 'lesson-ended') return <BetweenLessons roomId={roomId} />;
  const closed = reason === 'room-closed' || hasCode(state.error, 'room-closed');
  const canRetry = !closed && roomId !== '';
  return (
    <FrontPage
      isNews
      title={closed ? 'The lesson has ended' : 'Not hosting here'}
      lead={
        closed ? 'This room is closed. You can reopen it from your rooms.' : messageOf(state.error)
      }
    >
      <div className="grid gap-2">
        {canRetry && (
          <Button variant="primary" onClick={() => location.reload()}>
            {reason === 'replaced' ? 'Host here instead' : 'Try again'}
          </Button>
        )}
        <ButtonLink href="/dashboard/" variant={canRetry ? 'secondary' : 'primary'}>
          Back to your rooms
        </ButtonLink>
      </div>
    </FrontPage>
  );
}

function BetweenLessons({ roomId }: { roomId: string }) {
  return (
    <FrontPage
      isNews
      title="The lesson has ended"
      lead="The room is ready for your next class, with the same code."
    >
      <div className="grid gap-2">
        <Button variant="primary" onClick={() => location.reload()}>
          Start the next lesson
        </Button>
        <ButtonLink href={reportsHref({ roomId })}>See the reports</ButtonLink>
        <ButtonLink href="/dashboard/">Back to your rooms</ButtonLink>
      </div>
    </FrontPage>
  );
}

async function host(roomId: string, signal: AbortSignal): Promise<HostSession> {
  if (!roomId) throw new Error('This address names no room. Pick one from your rooms.');
  const { code } = await api<Room>('GET', roomPath(roomId));
  // Taking the host's seat ends the page that had it, so a page that is gone must not ask.
  signal.throwIfAborted();
  const { token } = await api<SeatTicket>('POST', `${roomPath(roomId)}/host`);
  return HostSession.open({ url: location.origin, code, token, signal, ticker: workerTicker });
}
