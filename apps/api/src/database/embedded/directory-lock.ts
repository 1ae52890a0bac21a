import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, OperatorError } from '../../common/operator-error';
import { processMark } from './processes';

const lockFileIn = (dataDir: string) => join(dataDir, 'puckroom.lock');

/** The id of the running Puckroom that has the directory, if any. */
export function lockHolder(dataDir: string): number | null {
  const file = lockFileIn(dataDir);
  if (!existsSync(file)) return null;
  const [pid, mark] = readFileSync(file, 'utf8').split(' ');
  return processMark(Number(pid)) === mark ? Number(pid) : null;
}

/** Keeps a second Puckroom out. A lock whose holder was killed is taken over. Returns its release. */
export function lockDirectory(dataDir: string): () => void {
  const file = lockFileIn(dataDir);
  // Linking a finished file means that no one ever reads half a lock.
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, `${process.pid} ${processMark(process.pid) ?? ''}`);
  try {
    if (existsSync(file) && lockHolder(dataDir) === null) rmSync(file, { force: true });
    linkSync(draft, file);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
    throw new OperatorError(
      `Another Puckroom (process ${lockHolder(dataDir) ?? 'unknown'}) is using ${dataDir}. Stop it, or set another PUCKROOM_DATA_DIR.`,
    );
  } finally {
    rmSync(draft);
  }
  return () => rmSync(file, { force: true });
}
