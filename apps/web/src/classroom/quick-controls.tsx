import type { RoomView } from '@puckroom/protocol';
import { Eye, Lock, LockOpen } from 'lucide-react';
import { Button, WideLabel } from '@/ui/button';
import { toastError } from '@/ui/toast';
import { useRoomActions } from './room-api';

/** The two controls that a teacher needs without looking for them. */
export function QuickControls({ room: { id, settings } }: { room: RoomView }) {
  const actions = useRoomActions(id);
  return (
    <>
      <Button
        icon={Eye}
        aria-pressed={settings.frozen}
        onClick={() => void actions.set({ frozen: !settings.frozen }).catch(toastError)}
      >
        Eyes on me
      </Button>
      <Button
        icon={settings.locked ? Lock : LockOpen}
        aria-pressed={settings.locked}
        onClick={() => void actions.set({ locked: !settings.locked }).catch(toastError)}
      >
        <WideLabel>Lock</WideLabel>
      </Button>
    </>
  );
}
