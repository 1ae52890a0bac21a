import type { ChatMessage, RoomView, Seat } from '@puckroom/protocol';
import type { ReactNode } from 'react';
import { ChatComposer } from '@/chat/chat-composer';
import { ChatLog } from '@/chat/chat-log';
import { TranscriptButton } from '@/chat/transcript-button';
import { toastError } from '@/ui/toast';
import { roomPath, useRoomActions } from './room-api';

interface TeacherChatProps {
  room: RoomView;
  seats: Seat[];
  /** Oldest first. */
  messages: readonly ChatMessage[];
  /** A way to load earlier messages. */
  earlier?: ReactNode;
}

export function TeacherChat({ room, seats, messages, earlier }: TeacherChatProps) {
  const actions = useRoomActions(room.id);
  const students = seats
    .filter(({ role, waiting }) => role === 'student' && !waiting)
    .map(({ id, name }) => ({ label: name, to: id }))
    .sort((a, b) => a.label.localeCompare(b.label));

  return (
    <>
      {messages.length > 0 && (
        <TranscriptButton path={`${roomPath(room.id)}/chat`} title={room.name} />
      )}
      <ChatLog
        messages={messages}
        header={earlier}
        onDelete={({ id }) => void actions.deleteChat(id).catch(toastError)}
      />
      <ChatComposer
        audiences={[
          { label: 'Everyone' },
          { label: 'Announcement', announcement: true },
          ...students,
        ]}
        onSend={actions.sendChat}
      />
    </>
  );
}
