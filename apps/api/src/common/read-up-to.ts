import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { explainFileError } from './file-errors';

/** Stops one byte past the limit, so that a huge file or an endless pipe is refused at once. */
export async function readUpTo(path: string, maxBytes: number): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: maxBytes }));
  } catch (error) {
    throw explainFileError(error, `Cannot read ${path}`);
  }
}
