import type { ChatMessage, RoomView, Seat } from '@puckroom/protocol';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { ChatComposer } from '@/chat/chat-composer';
import { ChatLog } from '@/chat/chat-log';
import { downloadTranscript } from '@/chat/transcript';
import { Button } from '@/ui/button';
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

  const saveTranscript = () =>
    void downloadTranscript(`${roomPath(room.id)}/chat`, room.name).catch(toastError);

  return (
    <>
      {messages.length > 0 && (
        <Button
          size="sm"
          variant="quiet"
          icon={Download}
          className="mx-3 mt-2 self-end"
          onClick={saveTranscript}
        >
          Transcript
        </Button>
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
