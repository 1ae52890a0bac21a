import type { RoomState, Store } from '@puckroom/net';
import { isUnderWay, MEMORY_LIMIT_BYTES, type Files } from '@puckroom/net/files';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/notice';
import { Switch } from '@/ui/switch';
import { chime, useChime } from './chime';
import { hasDisk } from './disk-sink';
import { FileSender, type RecipientChoice } from './file-sender';
import { TransferRow } from './transfer-row';
import { formatBytes } from './words';

export type Roll = Pick<RoomState, 'room' | 'you' | 'members'>;

interface FilesPanelProps {
  room: Store<RoomState>;
  files: Files;
  choice: RecipientChoice;
}

/** The same for the teacher and for a student. It fills a flex column that scrolls. */
export function FilesPanel({ room, files, choice }: FilesPanelProps) {
  const roll = useStore(
    room,
    useShallow(({ room, you, members }): Roll => ({ room, you, members })),
  );
  const transfers = [...useStore(files.transfers).values()].reverse();
  const offers = transfers.filter(({ phase, canAccept }) => phase === 'offered' && canAccept);
  const finished = transfers.filter((transfer) => !isUnderWay(transfer) && !transfer.canAccept);
  const soundOn = useChime(({ on }) => on);

  function setSound(on: boolean) {
    useChime.setState({ on });
    chime();
  }

  return (
    <FileSender files={files} roll={roll} choice={choice}>
      {(offers.length > 1 || finished.length > 1) && (
        <div className="flex gap-2">
          {offers.length > 1 && (
            <Button size="sm" onClick={() => offers.forEach(({ id }) => files.accept(id))}>
              Download all {offers.length}
            </Button>
          )}
          {finished.length > 1 && (
            <Button
              size="sm"
              variant="quiet"
              className="ml-auto"
              onClick={() => finished.forEach(({ id }) => files.dismiss(id))}
            >
              Clear finished
            </Button>
          )}
        </div>
      )}
      {transfers.length === 0 ? (
        <p className="py-2 text-center text-muted">Files that you send or are offered show here.</p>
      ) : (
        <ul aria-label="Transfers" className="grid grid-cols-1 gap-2">
          {transfers.map((transfer) => (
            <TransferRow key={transfer.id} transfer={transfer} files={files} roll={roll} />
          ))}
        </ul>
      )}
      <div className="mt-auto grid grid-cols-1 gap-3 pt-2">
        {roll.room.maxFileBytes > MEMORY_LIMIT_BYTES && !hasDisk() && (
          <Notice>
            This browser can receive files of up to {formatBytes(MEMORY_LIMIT_BYTES)}.
          </Notice>
        )}
        <Switch label="Sound for a new file" checked={soundOn} onChange={setSound} />
      </div>
    </FileSender>
  );
}
