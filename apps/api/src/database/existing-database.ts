import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../common/operator-error';
import type { Settings } from '../settings/settings';
import { runningEmbeddedDatabase } from './embedded/embedded-database';
import { openDatabase, type OpenDatabase, type Preparation } from './open-database';

/** For a command that works on a school's data, whether or not the server is running. */
export async function openExistingDatabase(
  settings: Settings,
  prepare?: Preparation,
): Promise<OpenDatabase> {
  const { dataDir } = settings;
  const databaseUrl = settings.databaseUrl ?? runningEmbeddedDatabase(dataDir);
  if (!databaseUrl && !existsSync(join(dataDir, 'postgres/cluster'))) {
    throw new OperatorError(
      `${dataDir} holds no database. Set PUCKROOM_DATA_DIR or DATABASE_URL as for the server.`,
    );
  }
  return openDatabase({ ...settings, databaseUrl }, { prepare });
}
