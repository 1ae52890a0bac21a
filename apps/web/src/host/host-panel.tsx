import type { HostSession } from '@puckroom/net';
import type { Room } from '@puckroom/protocol';
import { useState } from 'react';
import { useStore } from 'zustand';
import { useUnread } from '@/chat/use-unread';
import { People } from '@/classroom/people';
import { RoomSettings } from '@/classroom/room-settings';
import { TeacherChat } from '@/classroom/teacher-chat';
import { useFiles } from '@/files/use-files';
import { Tabs } from '@/ui/tabs';
import { useSampled } from '@/ui/use-sampled';
import { VideoSettings } from '@/video/video-settings';

/** A whole class reports many times a second, which is too often to draw the list. */
const LINK_REFRESH_MS = 500;

interface HostPanelProps {
  session: HostSession;
  room: Room;
  inView: boolean;
}

/** Chat and files have tabs of their own, so that nothing private is on the projector by accident. */
export function HostPanel({ session, room, inView }: HostPanelProps) {
  const youId = useStore(session.room, ({ you }) => you.id);
  const chat = useStore(session.room, (state) => state.chat);
  const seats = [...useStore(session.room, (state) => state.seats).values()];
  const reports = useSampled(session.links.reports, LINK_REFRESH_MS);
  const [tab, setTab] = useState('people');
  const unread = useUnread(chat, youId, inView && tab === 'chat');
  const files = useFiles(session, tab === 'files');

  const details = seats.map((seat) => ({ ...seat, link: reports.get(seat.id) ?? null }));
  return (
    <Tabs
      label="Your class"
      value={tab}
      onChange={setTab}
      tabs={[
        {
          id: 'people',
          label: 'People',
          count: seats.filter(({ waiting, handRaised }) => waiting || handRaised).length,
          content: <People roomId={room.id} seats={details} />,
        },
        {
          id: 'chat',
          label: 'Chat',
          count: unread,
          content: <TeacherChat room={room} seats={seats} messages={chat} />,
        },
        { id: 'files', label: 'Files', count: files.offered, content: files.panel },
        {
          id: 'settings',
          label: 'Settings',
          content: (
            <>
              <RoomSettings room={room} />
              <VideoSettings session={session} />
            </>
          ),
        },
      ]}
    />
  );
}
