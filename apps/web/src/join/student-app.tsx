'use client';

import { normalizeRoomCode } from '@puckroom/protocol';
import { useState } from 'react';
import { StudentPage } from '@/student/student-page';
import { FrontPage } from '@/ui/front-page';
import { Loading } from '@/ui/states';
import { useLocation } from '@/ui/use-location';
import { JoinPage } from './join-page';
import { forgetSeat, saveSeat, tabSeat } from './saved-seat';

/** Joining and playing share one address, so that a reload comes back to the game. */
export function StudentApp() {
  const pathname = useLocation('pathname');
  if (pathname !== null) return <JoinThenPlay linkedCode={codeIn(pathname)} />;
  return (
    <FrontPage title="Join a room">
      <Loading />
    </FrontPage>
  );
}

function JoinThenPlay({ linkedCode }: { linkedCode: string }) {
  const [seat, setSeat] = useState(() => {
    const saved = tabSeat.read();
    return !linkedCode || saved?.code === linkedCode ? saved : null;
  });

  if (seat) {
    return (
      <StudentPage
        seat={seat}
        onExit={() => {
          forgetSeat(seat);
          setSeat(null);
        }}
      />
    );
  }
  return (
    <JoinPage
      linkedCode={linkedCode}
      onSeated={(taken) => {
        saveSeat(taken);
        // The student may have typed another code over the link's.
        if (linkedCode && taken.code !== linkedCode) history.replaceState(null, '', '/');
        setSeat(taken);
      }}
    />
  );
}

function codeIn(pathname: string): string {
  const typed = /^\/j\/([^/]+)/.exec(pathname)?.[1] ?? '';
  return normalizeRoomCode(typed.replaceAll('%20', ''));
}
