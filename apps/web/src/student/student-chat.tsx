import { hostOf, type RoomState, type StudentSession } from '@puckroom/net';
import { ERRORS } from '@puckroom/protocol';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { ChatComposer, type Audience } from '@/chat/chat-composer';
import { ChatLog } from '@/chat/chat-log';

type ChatState = Pick<RoomState, 'room' | 'you' | 'members' | 'chat'>;

/** Fills a flex column. */
export function StudentChat({ session }: { session: StudentSession }) {
  const state = useStore(
    session.room,
    useShallow(({ room, you, members, chat }): ChatState => ({ room, you, members, chat })),
  );
  const off = state.room.settings.chat === 'off';

  return (
    <>
      <ChatLog messages={state.chat} youId={state.you.id} />
      {off || state.you.muted ? (
        <p className="border-t border-line p-4 text-center font-bold text-muted">
          {ERRORS[off ? 'chat-off' : 'muted'].message}
        </p>
      ) : (
        <ChatComposer audiences={audiencesOf(state)} onSend={(draft) => session.sendChat(draft)} />
      )}
    </>
  );
}

function audiencesOf({ room: { settings }, you, members }: ChatState): Audience[] {
  const teacher = { label: 'Your teacher', to: hostOf({ members })?.id };
  if (settings.chat !== 'room') return [teacher];

  const classmates = [...members.values()]
    .filter(({ id, role }) => settings.privateChat && role === 'student' && id !== you.id)
    .map(({ id, name }) => ({ label: name, to: id }));
  return [{ label: 'Everyone' }, ...(teacher.to ? [teacher] : []), ...classmates];
}
