import { SeatClosedError, type Session } from '@puckroom/net';
import { useEffect, useState } from 'react';

export type SessionState<Kind> =
  { phase: 'opening' } | { phase: 'open'; session: Kind } | { phase: 'ended'; error: unknown };

/** Holds a session while the component is mounted. `open` must keep its identity. */
export function useSession<Kind extends Session>(
  open: (signal: AbortSignal) => Promise<Kind>,
): SessionState<Kind> {
  const [state, setState] = useState<SessionState<Kind>>({ phase: 'opening' });

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const end = (error: unknown) => {
      if (!signal.aborted) setState({ phase: 'ended', error });
    };

    open(signal).then((session) => {
      const check = () => {
        const { connection } = session.room.getState();
        if (connection.phase === 'closed') end(new SeatClosedError(connection.reason ?? 'left'));
      };
      if (!signal.aborted) setState({ phase: 'open', session });
      session.room.subscribe(check);
      check();
    }, end);

    return () => controller.abort();
  }, [open]);

  return state;
}
