import type { Sink } from '@puckroom/net/files';
import { MIB } from '@puckroom/protocol';

const BATCH_BYTES = MIB;

/**
 * Joins blocks that follow one another into fewer writes, each of which is a trip to another process.
 * A block waits while a batch is being written, which passes the disk's back-pressure on.
 */
export function batched(sink: Sink): Sink {
  let batch: { position: number; buffer: Uint8Array; length: number } | null = null;
  let written = Promise.resolve();

  function flush(): void {
    if (!batch) return;
    const { position, buffer, length } = batch;
    written = written.then(() => sink.write(position, buffer.subarray(0, length)));
    batch = null;
  }

  return {
    write(position, data) {
      const follows = batch && position === batch.position + batch.length;
      if (!follows || (batch?.length ?? 0) + data.length > BATCH_BYTES) flush();
      batch ??= { position, buffer: new Uint8Array(BATCH_BYTES), length: 0 };
      batch.buffer.set(data, batch.length);
      batch.length += data.length;
      return written;
    },
    async finish() {
      flush();
      await written;
      return sink.finish();
    },
    discard() {
      batch = null;
      sink.discard();
    },
  };
}
