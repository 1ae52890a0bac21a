import type { StudentSession } from '@puckroom/net';
import { FolderOpen, Hand, MessageCircle } from 'lucide-react';
import { useState } from 'react';
import { useStore } from 'zustand';
import { useUnread } from '@/chat/use-unread';
import { useFiles } from '@/files/use-files';
import { StudentStage } from '@/games/student-stage';
import { TeamBadge } from '@/games/team-badge';
import { LinkStatus } from '@/link/link-status';
import { MissedPresentation } from '@/present/presentation';
import { SlotIcon } from '@/stage/slot-icon';
import { CornerCount } from '@/ui/badge';
import { Button, IconButton } from '@/ui/button';
import { FrontPage } from '@/ui/front-page';
import { Loading } from '@/ui/states';
import { toastError } from '@/ui/toast';
import { useLater } from '@/ui/use-later';
import { StageNotices } from './stage-notices';
import { StudentMenu } from './student-menu';
import { StudentPanel } from './student-panel';

const loadChat = () => import('./student-chat');

interface StudentRoomProps {
  session: StudentSession;
  onLeft: () => void;
}

export function StudentRoom({ session, onLeft }: StudentRoomProps) {
  const you = useStore(session.room, (state) => state.you);
  const roomName = useStore(session.room, (state) => state.room.name);
  const chat = useStore(session.room, (state) => state.chat);
  const [open, setOpen] = useState<'chat' | 'files' | null>(null);
  const unread = useUnread(chat, you.id, open === 'chat');
  const chatPanel = useLater(loadChat, open === 'chat');
  const files = useFiles(session, open === 'files');
  const leave = () => session.leave().then(onLeft);

  if (you.waiting) {
    return (
      <FrontPage isNews title={`Hello, ${you.name}`} lead="You are in the waiting room.">
        <Loading>Your teacher will let you in.</Loading>
        <Button onClick={() => void leave()}>Leave</Button>
      </FrontPage>
    );
  }

  return (
    <div data-stage-page className="flex h-dvh flex-col overflow-hidden">
      <header className="flex items-center gap-1 border-b border-line bg-card px-2 py-1.5 sm:gap-2 sm:px-3">
        <SlotIcon slot={you.slot} className="size-8 shrink-0" />
        <div className="min-w-0 flex-1 pl-1 leading-tight">
          <h1 data-testid="seat-name" className="truncate font-black">
            <bdi>{you.name}</bdi>
          </h1>
          <p className="truncate text-sm text-muted">
            {you.team !== null && (
              <span data-testid="seat-team" className="mr-1.5">
                <TeamBadge team={you.team} />
              </span>
            )}
            <bdi>{roomName}</bdi>
          </p>
        </div>
        <LinkStatus session={session} />
        <IconButton
          icon={Hand}
          label="Raise hand"
          aria-pressed={you.handRaised}
          onClick={() => void session.raiseHand(!you.handRaised).catch(toastError)}
        />
        <IconButton
          icon={MessageCircle}
          label="Chat"
          aria-expanded={open === 'chat'}
          className="aria-expanded:bg-well"
          onClick={() => setOpen(open === 'chat' ? null : 'chat')}
        >
          <CornerCount count={unread} />
        </IconButton>
        <IconButton
          icon={FolderOpen}
          label="Files"
          aria-expanded={open === 'files'}
          className="aria-expanded:bg-well"
          onClick={() => setOpen(open === 'files' ? null : 'files')}
        >
          <CornerCount count={files.offered} />
        </IconButton>
        <StudentMenu onLeave={leave} />
      </header>

      <main className="flex min-h-0 flex-1 portrait:flex-col">
        <div className="relative min-h-0 min-w-0 flex-1">
          <StudentStage session={session} />
          <MissedPresentation tree={session.tree} />
          <StageNotices session={session} />
        </div>
        {open === 'chat' && (
          <StudentPanel label="Messages">
            {chatPanel ? <chatPanel.StudentChat session={session} /> : <Loading />}
          </StudentPanel>
        )}
        {open === 'files' && <StudentPanel label="Your files">{files.panel}</StudentPanel>}
      </main>
    </div>
  );
}
