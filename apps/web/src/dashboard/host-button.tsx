import type { Room } from '@puckroom/protocol';
import { DoorOpen, Play } from 'lucide-react';
import { useRoomActions } from '@/classroom/room-api';
import { Button, ButtonLink } from '@/ui/button';
import { toastError } from '@/ui/toast';

/** The next step towards a lesson. It steps back once another page is hosting. */
export function HostButton({ room }: { room: Room }) {
  const actions = useRoomActions(room.id);
  if (room.closed) {
    return (
      <Button
        icon={DoorOpen}
        onClick={() => void actions.update({ closed: false }).catch(toastError)}
      >
        Reopen
      </Button>
    );
  }
  return (
    <ButtonLink
      href={`/host/?room=${room.id}`}
      variant={room.hostConnected ? 'secondary' : 'primary'}
      icon={Play}
    >
      {room.hostConnected ? 'Host here' : 'Host'}
    </ButtonLink>
  );
}
