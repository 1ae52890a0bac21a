import { Ban } from 'lucide-react';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { Loaded } from '@/ui/loaded';
import { Empty } from '@/ui/states';
import { toastError } from '@/ui/toast';
import { useBans, useRoomActions } from './room-api';

export function BansDialog({ roomId, onClose }: { roomId: string; onClose: () => void }) {
  const { liftBan } = useRoomActions(roomId);
  const query = useBans(roomId);

  return (
    <Dialog
      title="Bans"
      description="A ban lasts until this lesson ends. Lift one, and the student can join again."
      onClose={onClose}
    >
      <Loaded query={query}>
        {(bans) =>
          bans.length === 0 ? (
            <Empty icon={Ban} title="No one is banned" />
          ) : (
            <ul className="grid grid-cols-1 gap-2">
              {bans.map(({ seatId, name }) => (
                <li key={seatId} className="flex items-center gap-2">
                  <bdi className="flex-1 truncate text-left font-bold">{name}</bdi>
                  <Button
                    size="sm"
                    aria-label={`Lift ban on ${name}`}
                    onClick={() => void liftBan(seatId).catch(toastError)}
                  >
                    Lift ban
                  </Button>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Dialog>
  );
}
