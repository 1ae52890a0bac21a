import type { Room } from '@puckroom/protocol';
import {
  Ban,
  ChartColumn,
  CircleStop,
  Copy,
  DoorClosed,
  DoorOpen,
  Pencil,
  RefreshCw,
  Trash2,
} from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { EndLessonDialog } from '@/reports/end-lesson-dialog';
import { reportsHref } from '@/reports/report-api';
import { FormDialog } from '@/ui/dialog';
import { Menu } from '@/ui/menu';
import { toastError } from '@/ui/toast';
import { BansDialog } from './bans-dialog';
import { useRoomActions } from './room-api';
import { readRoomFields, RoomFields } from './room-fields';

type Question = 'edit' | 'code' | 'bans' | 'end' | 'close' | 'delete';

interface RoomMenuProps {
  room: Room;
  /** On the room list, where a copy would appear and a deleted room would go. */
  inList?: boolean;
}

export function RoomMenu({ room, inList = false }: RoomMenuProps) {
  const router = useRouter();
  const actions = useRoomActions(room.id);
  const [asking, setAsking] = useState<Question | null>(null);
  const onClose = () => setAsking(null);
  const reopen = () => void actions.update({ closed: false }).catch(toastError);
  const showReports = () => router.push(reportsHref({ roomId: room.id }));
  const duplicate = () => void actions.duplicate().catch(toastError);

  return (
    <>
      <Menu
        trigger={`More for ${room.name}`}
        items={[
          { label: 'Edit', icon: Pencil, onSelect: () => setAsking('edit') },
          inList && { label: 'Reports', icon: ChartColumn, onSelect: showReports },
          inList && { label: 'Duplicate', icon: Copy, onSelect: duplicate },
          { label: 'Change code', icon: RefreshCw, onSelect: () => setAsking('code') },
          room.lessonId !== null &&
            !inList && { label: 'Bans', icon: Ban, onSelect: () => setAsking('bans') },
          room.lessonId !== null && {
            label: 'End lesson',
            icon: CircleStop,
            onSelect: () => setAsking('end'),
          },
          room.closed
            ? { label: 'Reopen', icon: DoorOpen, onSelect: reopen }
            : { label: 'Close room', icon: DoorClosed, onSelect: () => setAsking('close') },
          inList && {
            label: 'Delete',
            icon: Trash2,
            danger: true,
            onSelect: () => setAsking('delete'),
          },
        ]}
      />
      {asking === 'edit' && (
        <FormDialog
          title="Edit room"
          submit="Save"
          onSubmit={(field) => actions.update(readRoomFields(field))}
          onClose={onClose}
        >
          <RoomFields room={room} />
        </FormDialog>
      )}
      {asking === 'code' && (
        <FormDialog
          title="Change the code?"
          description={`${room.code} stops working. Students who are already in the room stay.`}
          submit="Change code"
          onSubmit={actions.changeCode}
          onClose={onClose}
        />
      )}
      {asking === 'bans' && <BansDialog roomId={room.id} onClose={onClose} />}
      {asking === 'end' && room.lessonId && (
        <EndLessonDialog lessonId={room.lessonId} onClose={onClose} />
      )}
      {asking === 'close' && (
        <FormDialog
          title={`Close ${room.name}?`}
          description="The lesson ends for everyone, and no one can join until you reopen the room."
          submit="Close room"
          danger
          onSubmit={() => actions.update({ closed: true })}
          onClose={onClose}
        />
      )}
      {asking === 'delete' && (
        <FormDialog
          title={`Delete ${room.name}?`}
          description="Any lesson in it ends, and its code stops working. The reports of its lessons are kept."
          submit="Delete"
          danger
          onSubmit={actions.delete}
          onClose={onClose}
        />
      )}
    </>
  );
}
