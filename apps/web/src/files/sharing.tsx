import type { HostSession, StudentSession } from '@puckroom/net';
import type { Files, TransferState } from '@puckroom/net/files';
import type { ReactNode } from 'react';
import { createStore } from 'zustand/vanilla';
import { toast } from '@/ui/toast';
import { chime, keepChimeReady } from './chime';
import { openSink, sweepDisk } from './disk-sink';
import { FilesPanel } from './files-panel';
import { save } from './save';

interface Sharing {
  files: Files;
  panel: ReactNode;
}

const opened = new WeakMap<Files, Sharing>();

/** Everything in this folder but `use-files` is loaded through here, after the first frame. */
export async function openSharing(session: HostSession | StudentSession): Promise<Sharing> {
  const files = await session.openFiles(openSink);
  const known = opened.get(files);
  if (known) return known;

  watch(files, session);
  sweepDisk().catch(() => undefined);
  const choice = createStore<string | null>(() => null);
  const sharing = { files, panel: <FilesPanel room={session.room} {...{ files, choice }} /> };
  opened.set(files, sharing);
  return sharing;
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
    if (all().some(needsThisPage)) event.preventDefault();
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

function needsThisPage({ phase, direction }: TransferState): boolean {
  return phase === 'moving' || (phase === 'offered' && direction === 'out');
}
