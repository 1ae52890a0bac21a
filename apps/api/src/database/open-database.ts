import type { Client } from 'pg';
import { errorCode, OperatorError } from '../common/operator-error';
import type { Settings } from '../settings/settings';
import { startEmbeddedDatabase, type EmbeddedOptions } from './embedded/embedded-database';
import { migrate } from './migrate';
import { withClient } from './with-client';

export type Preparation = (client: Client) => Promise<void>;

export interface OpenDatabase {
  url: string;
  close: () => Promise<void>;
}

/** The database of `DATABASE_URL`, or else the embedded one. Unless told otherwise, it is migrated. */
export async function openDatabase(
  { databaseUrl, dataDir }: Settings,
  { prepare = migrate, ...options }: { prepare?: Preparation } & EmbeddedOptions = {},
): Promise<OpenDatabase> {
  const database = databaseUrl
    ? { url: databaseUrl, close: () => Promise.resolve() }
    : await startEmbeddedDatabase(dataDir, options);
  try {
    await withClient(database.url, prepare);
    return database;
  } catch (error) {
    await database.close();
    if (error instanceof OperatorError || !(error instanceof Error)) throw error;
    const which = databaseUrl ? 'The database of DATABASE_URL' : 'The embedded database';
    throw new OperatorError(
      `${which} cannot be used: ${error.message || String(errorCode(error))}`,
    );
  }
}
