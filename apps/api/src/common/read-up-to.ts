import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { errorCode, OperatorError } from './operator-error';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Stops one byte past the limit, so that a huge file or an endless pipe is refused at once. */
export async function readUpTo(path: string, maxBytes: number): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: maxBytes }));
  } catch (error) {
    const code = errorCode(error);
    if (!code) throw error;
    throw new OperatorError(`Cannot read ${path}: ${FILE_FAULTS[code] ?? code}.`);
  }
}
