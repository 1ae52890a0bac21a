import type { HostSession, StudentSession } from '@puckroom/net';
import type { Files, TransferState } from '@puckroom/net/files';
import type { ReactNode } from 'react';
import { toast } from '@/ui/toast';
import { chime, keepChimeReady } from './chime';
import { openSink, sweepDisk } from './disk-sink';
import { FilesPanel } from './files-panel';
import { save } from './save';

interface Sharing {
  files: Files;
  panel: ReactNode;
}

const watched = new WeakSet<Files>();

/** Everything in this folder but `use-files` is loaded through here, after the first frame. */
export async function openSharing(session: HostSession | StudentSession): Promise<Sharing> {
  const files = await session.openFiles(openSink);
  if (!watched.has(files)) {
    watched.add(files);
    watch(files, session);
    sweepDisk().catch(() => undefined);
  }
  return { files, panel: <FilesPanel room={session.room} files={files} /> };
}

/** What happens whether or not the list is in view. */
function watch(files: Files, { room }: HostSession | StudentSession): void {
  const isTeacher = room.getState().you.role === 'host';
  const all = () => [...files.transfers.getState().values()];

  function announce({ canAccept, partner }: TransferState): void {
    if (!canAccept) return;
    chime();
    // The teacher's page may be on the projector.
    if (!isTeacher) toast(`${partner?.name ?? 'Your teacher'} has a file for you. Open Files.`);
  }
  all().forEach(announce);
  files.transfers.subscribe((now, before) => {
    for (const [id, transfer] of now) {
      if (!before.has(id)) announce(transfer);
      else if (!before.get(id)?.contents) save(transfer, isTeacher);
    }
  });

  const askFirst = (event: Event) => {
    if (all().some(({ phase }) => phase === 'moving')) event.preventDefault();
  };
  addEventListener('beforeunload', askFirst);
  const releaseChime = keepChimeReady();
  room.subscribe(({ connection }) => {
    if (connection.phase !== 'closed') return;
    removeEventListener('beforeunload', askFirst);
    releaseChime();
    for (const { id } of all()) files.dismiss(id);
  });
}
