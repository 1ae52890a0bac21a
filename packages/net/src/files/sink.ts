import { MIB } from '@puckroom/protocol';
import type { BlockWriter } from '../tree/download';
import type { Transfer } from './transfer';

/** The largest file that is put together in memory. */
export const MEMORY_LIMIT_BYTES = 500 * MIB;

/** Where a file's blocks go. They come once each, in any order. */
export interface Sink {
  write: BlockWriter;
  finish(): Promise<Blob>;
  /** Frees the space, whether or not the file was finished. */
  discard(): void;
}

/** Rejects if there is no room for a file of this size. */
export type OpenSink = (bytes: number) => Promise<Sink>;

/** Keeps Blob parts, which a browser holds outside the page's own heap. */
export const openMemorySink: OpenSink = (bytes) => {
  if (bytes > MEMORY_LIMIT_BYTES) return Promise.reject(new Error('Too large to hold in memory.'));
  let parts: { position: number; blob: Blob }[] = [];
  return Promise.resolve({
    write(position, data) {
      parts.push({ position, blob: new Blob([data as Uint8Array<ArrayBuffer>]) });
      return Promise.resolve();
    },
    finish() {
      parts.sort((a, b) => a.position - b.position);
      return Promise.resolve(new Blob(parts.map(({ blob }) => blob)));
    },
    discard: () => void (parts = []),
  });
};

/**
 * Takes an accepted transfer to its ending. `fetch` gives every block to `write`, and stops at the
 * signal. It ends the transfer itself if the fault is not the sink's.
 */
export async function receiveInto(
  openSink: OpenSink,
  transfer: Transfer,
  fetch: (write: BlockWriter, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  transfer.events.on('end', () => controller.abort());
  transfer.start();

  let sink: Sink | undefined;
  try {
    sink = await openSink(transfer.state.bytes);
    controller.signal.throwIfAborted();
    await fetch(sink.write, controller.signal);
    const file = await sink.finish();
    // With this type a browser saves it, and never shows it as a page of our origin.
    transfer.end('received', file.slice(0, file.size, 'application/octet-stream'));
  } catch {
    transfer.end('no-space');
  }
  if (transfer.state.contents) transfer.events.on('dismiss', () => sink?.discard());
  else sink?.discard();
}
