import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { OperatorError } from '../common/operator-error';
import { ADVISORY_LOCKS } from '../database/advisory-locks';
import { appliedMigrations } from '../database/migrate';
import { copyTarget, listed, listTables, listUsedSequences, prepareSession } from './catalogue';
import { encodeBackup } from './encode';
import type { Manifest } from './format';

/** The bytes of a backup of the database as it is now. Ending the client frees the snapshot. */
export async function takeBackup(client: pg.Client): Promise<AsyncIterable<Buffer>> {
  await prepareSession(client);
  // Held only until the tables are locked, so that a node can start during a long backup.
  await client.query('SELECT pg_advisory_lock_shared($1, 0)', [ADVISORY_LOCKS.migrations]);
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const manifest: Manifest = {
    createdAt: new Date().toISOString(),
    migrations: await appliedMigrations(client),
    tables: await listTables(client),
    sequences: await listUsedSequences(client),
  };
  if (manifest.migrations.length === 0) {
    throw new OperatorError('Puckroom has never run on this database, so it has nothing to copy.');
  }
  // This holds back only changes to the schema, which a snapshot does not hide.
  await client.query(
    `LOCK ${listed(manifest.tables.map(({ name }) => name))} IN ACCESS SHARE MODE`,
  );
  await client.query('SELECT pg_advisory_unlock_shared($1, 0)', [ADVISORY_LOCKS.migrations]);

  return encodeBackup(manifest, (table) =>
    client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`)),
  );
}
