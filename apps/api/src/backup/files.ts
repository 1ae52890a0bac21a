import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, open, rename, rm, stat, writeFile, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { explainFileError } from '../common/file-errors';
import { errorCode, OperatorError } from '../common/operator-error';
import type { Bytes } from './format';

export const STANDARD_STREAM = '-';

const OWNER_ONLY = 0o600;

const draftName = () => `puckroom-${randomBytes(6).toString('hex')}.partial`;

/** The file appears whole or not at all, and only its owner may read it. */
export async function saveFile(
  path: string,
  bytes: Bytes,
  { overwrite = false, signal }: { overwrite?: boolean; signal?: AbortSignal },
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) throw new OperatorError(`${path} is not an ordinary file.`);
  if (existing && !overwrite) throw alreadyThere(path);

  const draft = join(dirname(path), draftName());
  try {
    const file = await open(draft, 'wx', OWNER_ONLY);
    await writeFile(file, bytes, { signal })
      .then(() => file.sync())
      .finally(() => file.close());
    await (overwrite ? rename(draft, path) : publish(draft, path));
  } catch (error) {
    throw explainFileError(error, `Cannot write ${path}`);
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

/** A link, unlike a rename, fails if the name has been taken meanwhile. */
async function publish(draft: string, path: string): Promise<void> {
  try {
    await link(draft, path);
  } catch {
    if (existsSync(path)) throw alreadyThere(path);
    // Memory sticks and some network shares have no links.
    await rename(draft, path);
  }
}

/** Opens a file, a pipe or standard input so that it can be read more than once. */
export async function openRereadable(path: string): Promise<FileHandle> {
  if (path === STANDARD_STREAM) return spool(process.stdin);
  try {
    const file = await open(path);
    return (await file.stat()).isFile() ? file : await spool(file.createReadStream());
  } catch (error) {
    throw explainFileError(error, `Cannot read ${path}`);
  }
}

/** The copy loses its name at once, so that nothing is left behind however the process ends. */
async function spool(bytes: Bytes): Promise<FileHandle> {
  const path = join(tmpdir(), draftName());
  let file: FileHandle | undefined;
  try {
    file = await open(path, 'wx+', OWNER_ONLY);
    await rm(path);
    await writeFile(file, bytes);
    return file;
  } catch (error) {
    await file?.close();
    if (errorCode(error) === 'EISDIR') throw error;
    throw explainFileError(error, `Cannot keep a copy of the backup in ${tmpdir()}`);
  }
}

function alreadyThere(path: string): OperatorError {
  return new OperatorError(`${path} exists. Choose another name, or add --overwrite.`);
}
