import type { Room, RoomSettings as Settings } from '@puckroom/protocol';
import { Segmented } from '@/ui/segmented';
import { Switch } from '@/ui/switch';
import { toastError } from '@/ui/toast';
import { NOT_ALLOWED, withinPolicy } from './policy';
import { useRoomActions } from './room-api';

export function RoomSettings({ room }: { room: Room }) {
  const actions = useRoomActions(room.id);
  const set = (changes: Partial<Settings>) => void actions.set(changes).catch(toastError);
  const { waitingRoom, names, chat, privateChat, files } = room.settings;
  const { allowed } = room;

  return (
    <div className="grid grid-cols-1 gap-5 p-4">
      <Switch
        label="Waiting room"
        hint="You let each student in."
        checked={waitingRoom}
        onChange={(on) => set({ waitingRoom: on })}
      />
      <Segmented
        label="Names"
        value={names}
        hint={room.class ? undefined : 'To use a class list, give the room a class under Edit.'}
        {...withinPolicy(allowed, 'names', [
          { value: 'typed', label: 'Typed' },
          { value: 'generated', label: 'Generated' },
          { value: 'class', label: 'Class list', disabled: !room.class },
        ])}
        onChange={(mode) => set({ names: mode })}
      />
      <Segmented
        label="Students’ chat"
        value={chat}
        {...withinPolicy(allowed, 'chat', [
          { value: 'off', label: 'Off' },
          { value: 'teacher', label: 'To me' },
          { value: 'room', label: 'To everyone' },
        ])}
        onChange={(mode) => set({ chat: mode })}
      />
      <Switch
        label="Private messages"
        hint={
          allowed.privateChat ? 'Students write to each other. You can read it all.' : NOT_ALLOWED
        }
        checked={privateChat && chat === 'room'}
        disabled={chat !== 'room' || !allowed.privateChat}
        onChange={(on) => set({ privateChat: on })}
      />
      <Segmented
        label="File sharing"
        value={files}
        hint={files === 'room' ? 'You cannot see what students send each other.' : undefined}
        {...withinPolicy(allowed, 'files', [
          { value: 'off', label: 'No files' },
          { value: 'teacher', label: 'With me' },
          { value: 'room', label: 'Between all' },
        ])}
        onChange={(mode) => set({ files: mode })}
      />
    </div>
  );
}
