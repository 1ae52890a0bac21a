import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream';
import { constants, createGzip } from 'node:zlib';
import {
  CHECKSUM,
  FIRST_LINE,
  LENGTH_BYTES,
  MAX_BLOCK_BYTES,
  type Bytes,
  type Manifest,
  type Table,
} from './format';

/** The bytes of a backup file. A table's rows are asked for only as fast as these are taken. */
export async function* encodeBackup(
  manifest: Manifest,
  rowsOf: (table: Table) => Bytes,
): AsyncGenerator<Buffer> {
  async function* sections() {
    yield* section([Buffer.from(JSON.stringify(manifest))]);
    for (const table of manifest.tables) yield* section(rowsOf(table));
  }

  // The fastest level, because lessons need the processor too.
  const gzip = createGzip({ level: constants.Z_BEST_SPEED });
  const hash = createHash(CHECKSUM.algorithm).update(FIRST_LINE);
  yield Buffer.from(FIRST_LINE);
  // A failure also destroys the last stream, and so is thrown by the loop.
  for await (const chunk of pipeline(sections, gzip, () => undefined) as AsyncIterable<Buffer>) {
    hash.update(chunk);
    yield chunk;
  }
  yield hash.digest();
}

async function* section(content: Bytes): AsyncGenerator<Buffer> {
  for await (const chunk of content) {
    for (let start = 0; start < chunk.length; start += MAX_BLOCK_BYTES) {
      yield block(chunk.subarray(start, start + MAX_BLOCK_BYTES));
    }
  }
  yield block(Buffer.alloc(0));
}

function block(content: Buffer): Buffer {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(content.length);
  return Buffer.concat([length, content]);
}
