import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { explainFileError } from '../common/file-errors';
import { errorCode, OperatorError } from '../common/operator-error';
import { openExistingDatabase } from '../database/existing-database';
import { openDatabase, type OpenDatabase } from '../database/open-database';
import { withClient } from '../database/with-client';
import type { Settings } from '../settings/settings';
import { openRereadable, saveFile, STANDARD_STREAM } from './files';
import { restoreBackup, type Restored } from './restore-backup';
import { takeBackup } from './take-backup';
import { verifyBackup } from './verified-backup';

/** The copy before an upgrade must not begin that upgrade, nor a restore mind a later schema. */
const leaveUnmigrated = () => Promise.resolve();

export async function backUp(
  settings: Settings,
  path: string,
  options: { overwrite: boolean; signal: AbortSignal },
): Promise<void> {
  const database = await openExistingDatabase(settings, leaveUnmigrated);
  await workOn(database, 'The backup failed', async (client) => {
    const bytes = await takeBackup(client);
    if (path !== STANDARD_STREAM) return saveFile(path, bytes, options);
    await pipeline(bytes, process.stdout, { signal: options.signal }).catch((error: unknown) => {
      throw explainFileError(error, 'Cannot write the backup');
    });
  });
}

export async function restore(
  settings: Settings,
  path: string,
  options: { replace: boolean },
): Promise<Restored & { createdAt: string }> {
  const file = await openRereadable(path);
  try {
    const backup = await verifyBackup(file);
    const database = await openDatabase(settings, { prepare: leaveUnmigrated });
    const restored = await workOn(database, 'The restore failed', (client) =>
      restoreBackup(client, backup, options),
    );
    return { ...restored, createdAt: backup.manifest.createdAt };
  } finally {
    await file.close();
  }
}

async function workOn<Result>(
  database: OpenDatabase,
  failure: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  try {
    return await withClient(database.url, work);
  } catch (error) {
    if (error instanceof OperatorError || !(error instanceof Error)) throw error;
    throw new OperatorError(`${failure}: ${error.message || String(errorCode(error))}`);
  } finally {
    await database.close();
  }
}
