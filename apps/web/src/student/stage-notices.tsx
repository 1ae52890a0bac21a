import { hostOf, type RoomState, type StudentSession } from '@puckroom/net';
import { Eye, Megaphone, X } from 'lucide-react';
import { useState } from 'react';
import { useStore } from 'zustand';
import { IconButton } from '@/ui/button';

/** What lies over a student's stage: announcements, and why they cannot play just now. */
export function StageNotices({ session }: { session: StudentSession }) {
  const frozen = useStore(session.room, ({ room }) => room.settings.frozen);
  // What the teacher presents is where she wants their eyes.
  const eyesOnTeacher = useStore(session.tree.state, ({ presenting }) => frozen && !presenting);
  const reason = useStore(session.room, reasonToWait);
  const announcement = useStore(session.room, ({ chat }) =>
    chat.findLast((message) => message.announcement),
  );
  const [dismissedUpTo, setDismissedUpTo] = useState('');

  return (
    <div aria-live="polite" className="pointer-events-none absolute inset-0 z-20">
      {eyesOnTeacher && (
        <div className="pointer-events-auto grid size-full place-content-center justify-items-center gap-3 bg-night p-4 text-center">
          <Eye aria-hidden className="size-20 text-sun" />
          <p className="text-4xl font-black">Eyes on your teacher</p>
          <p className="text-lg text-muted">The game comes back in a moment.</p>
        </div>
      )}
      <div className="absolute inset-x-2 top-14 grid justify-items-center gap-2">
        {announcement && announcement.sentAt > dismissedUpTo && (
          <div
            data-testid="announcement"
            className="pointer-events-auto flex max-w-2xl animate-rise items-center gap-3 rounded-2xl border-2 border-sun bg-card py-2 pr-2 pl-4 text-lg font-extrabold"
          >
            <Megaphone aria-hidden className="size-6 shrink-0 text-sun" />
            <p dir="auto" className="wrap-anywhere">
              {announcement.text}
            </p>
            <IconButton
              icon={X}
              label="Dismiss"
              onClick={() => setDismissedUpTo(announcement.sentAt)}
            />
          </div>
        )}
        {reason && !eyesOnTeacher && (
          <p className="rounded-2xl border border-edge bg-card px-4 py-2 text-center font-bold">
            {reason}
          </p>
        )}
      </div>
    </div>
  );
}

function reasonToWait(state: RoomState): string | null {
  if (state.connection.phase === 'reconnecting') return 'Reconnecting. Your seat is safe.';
  if (!hostOf(state)?.connected) return 'Waiting for your teacher.';
  if (state.you.frozen) return 'Your teacher has paused your controls.';
  if (state.you.spectator) return 'You are watching for now.';
  return null;
}
