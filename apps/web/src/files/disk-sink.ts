import { openMemorySink, type OpenSink, type Sink } from '@puckroom/net/files';
import { MIB } from '@puckroom/protocol';
import { batched } from './batched';

/** A smaller file is kept in memory, and so leaves nothing behind on a shared computer. */
const WORTH_THE_DISK_BYTES = 16 * MIB;
const PREFIX = 'puckroom-transfer-';
/** The browser may still be copying a finished file to the downloads folder. */
const SAVING_MS = 60_000;

/** Plain http has no origin-private file system, and older browsers cannot write to it from a page. */
export function hasDisk(): boolean {
  return (
    typeof FileSystemFileHandle === 'function' && 'createWritable' in FileSystemFileHandle.prototype
  );
}

/** Streams a large file to the origin-private file system, which needs no prompt. */
export const openSink: OpenSink = async (bytes) => {
  const wantsDisk = bytes > WORTH_THE_DISK_BYTES && hasDisk();
  const onDisk = wantsDisk ? await openDiskSink(bytes).catch(() => null) : null;
  return batched(onDisk ?? (await openMemorySink(bytes)));
};

async function openDiskSink(bytes: number): Promise<Sink> {
  const name = PREFIX + crypto.randomUUID();
  const folder = await navigator.storage.getDirectory();
  const release = await hold(name);
  const remove = () => void removeFrom(folder, name).finally(release);

  let stream: FileSystemWritableFileStream | undefined;
  const abandon = () => void Promise.allSettled([stream?.abort()]).then(remove);
  try {
    const file = await folder.getFileHandle(name, { create: true });
    const writer = (stream = await file.createWritable());
    // Claims the space, so that a full disk is found before the first byte.
    await writer.truncate(bytes);
    let isFinished = false;
    return {
      write: (position, data) =>
        writer.write({ type: 'write', position, data: data as Uint8Array<ArrayBuffer> }),
      async finish() {
        await writer.close();
        isFinished = true;
        return file.getFile();
      },
      discard: () => (isFinished ? void setTimeout(remove, SAVING_MS) : abandon()),
    };
  } catch (error) {
    abandon();
    throw error;
  }
}

/** Removes what pages left behind when they closed. An open page holds a lock on each of its files. */
export async function sweepDisk(): Promise<void> {
  if (!hasDisk()) return;
  const folder = await navigator.storage.getDirectory();
  for await (const name of folder.keys()) {
    if (!name.startsWith(PREFIX)) continue;
    const [lockName = name] = name.split('.');
    await navigator.locks.request(lockName, { ifAvailable: true }, async (lock) => {
      if (lock) await removeFrom(folder, name);
    });
  }
}

/** Takes a lock until the result is called, or the page closes. */
function hold(name: string): Promise<() => void> {
  return new Promise((held, failed) => {
    navigator.locks.request(name, () => new Promise<void>(held)).catch(failed);
  });
}

/** What cannot be removed now is left to a later sweep. */
function removeFrom(folder: FileSystemDirectoryHandle, name: string): Promise<void> {
  return folder.removeEntry(name).catch(() => undefined);
}
