import { backOff, SeatClosedError, StudentSession, type RetryPolicy } from '@puckroom/net';
import { useCallback } from 'react';
import { messageOf } from '@/api/client';
import type { SavedSeat } from '@/join/saved-seat';
import { useSession } from '@/link/use-session';
import { Button } from '@/ui/button';
import { FrontPage } from '@/ui/front-page';
import { Loading } from '@/ui/states';
import { StudentRoom } from './student-room';

/** The socket carries the game meanwhile, and the first frame does not queue behind WebRTC's script. */
const FIRST_PEER_AFTER_MS = 500;
const retry: RetryPolicy = (failures) => (failures === 0 ? FIRST_PEER_AFTER_MS : backOff(failures));

interface StudentPageProps {
  seat: SavedSeat;
  /** The student is done with this seat. */
  onExit: () => void;
}

export function StudentPage({ seat: { code, token }, onExit }: StudentPageProps) {
  const state = useSession(
    useCallback(
      (signal: AbortSignal) =>
        StudentSession.open({ url: location.origin, code, token, signal, retry }),
      [code, token],
    ),
  );

  if (state.phase === 'open') return <StudentRoom session={state.session} onLeft={onExit} />;
  if (state.phase === 'opening') {
    return (
      <FrontPage title="Joining">
        <Loading>Finding your seat…</Loading>
        <Button onClick={onExit}>Cancel</Button>
      </FrontPage>
    );
  }

  const reason = state.error instanceof SeatClosedError ? state.error.reason : null;
  const seatIsKept = reason === 'replaced' || reason === 'flooding';
  return (
    <FrontPage
      isNews
      title={seatIsKept ? 'Paused here' : 'See you soon'}
      lead={messageOf(state.error)}
    >
      <Button variant="primary" size="lg" onClick={seatIsKept ? () => location.reload() : onExit}>
        {seatIsKept ? 'Play here' : 'Join a room'}
      </Button>
    </FrontPage>
  );
}
