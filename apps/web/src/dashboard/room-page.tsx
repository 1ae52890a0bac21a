'use client';

import type { ChatMessage, Room, SeatDetail } from '@puckroom/protocol';
import { useQuery } from '@tanstack/react-query';
import { DoorClosed } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { api } from '@/api/client';
import { usePaged } from '@/api/use-paged';
import { People } from '@/classroom/people';
import { QuickControls } from '@/classroom/quick-controls';
import { roomKeys, roomPath, useRoom } from '@/classroom/room-api';
import { RoomCode } from '@/classroom/room-code';
import { RoomMenu } from '@/classroom/room-menu';
import { RoomSettings } from '@/classroom/room-settings';
import { SeatAnnouncer } from '@/classroom/seat-announcer';
import { TeacherChat } from '@/classroom/teacher-chat';
import { StaffPage } from '@/staff/staff-page';
import { useLiveRooms } from '@/staff/use-live-rooms';
import { Loaded, ShowMore } from '@/ui/loaded';
import { Panel } from '@/ui/panel';
import { EmptyCard } from '@/ui/states';
import { HostButton } from './host-button';

/** A lesson's controls without its stage, for a second device that the class cannot see. */
export function RoomPage() {
  const query = useRoom(useSearchParams().get('id') ?? 'none');
  const room = query.data;
  useLiveRooms();

  return (
    <StaffPage
      title={room?.name ?? 'Room'}
      lead={room && <RoomCode code={room.code} className="text-xl text-brand" />}
      actions={
        room && (
          <>
            {!room.closed && <QuickControls room={room} />}
            <HostButton room={room} />
            <RoomMenu room={room} />
          </>
        )
      }
    >
      <Loaded query={query}>
        {(loaded) =>
          loaded.closed ? (
            <EmptyCard icon={DoorClosed} title="This room is closed">
              Reopen it to start a new lesson.
            </EmptyCard>
          ) : (
            <Lesson room={loaded} />
          )
        }
      </Loaded>
    </StaffPage>
  );
}

function Lesson({ room }: { room: Room }) {
  const seats = useQuery({
    queryKey: roomKeys.topic(room.id, 'seats'),
    queryFn: () => api<SeatDetail[]>('GET', `${roomPath(room.id)}/seats`),
  });
  const chat = usePaged<ChatMessage>(roomKeys.topic(room.id, 'chat'), `${roomPath(room.id)}/chat`);

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[6fr_5fr_5fr]">
      <Panel title="People">
        {seats.data && <SeatAnnouncer seats={seats.data} />}
        <Loaded query={seats}>{(loaded) => <People roomId={room.id} seats={loaded} />}</Loaded>
      </Panel>
      <Panel title="Chat" className="h-120">
        <Loaded query={chat}>
          {(newestFirst) => (
            <TeacherChat
              room={room}
              seats={seats.data ?? []}
              messages={newestFirst.toReversed()}
              earlier={<ShowMore query={chat} label="Show earlier" />}
            />
          )}
        </Loaded>
      </Panel>
      <Panel title="Settings">
        <RoomSettings room={room} />
      </Panel>
    </div>
  );
}
