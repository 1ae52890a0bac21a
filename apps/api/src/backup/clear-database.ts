import type pg from 'pg';
import { OperatorError } from '../common/operator-error';
import { ADVISORY_LOCKS } from '../database/advisory-locks';
import { appliedMigrations, type Migration } from '../database/migrate';
import { HISTORY_TABLE, listed, listEnums, listTables, quoted } from './catalogue';

/** Each running node holds a lock. See `ThisNode`. */
export async function assertNoServer(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    `SELECT FROM pg_locks JOIN pg_database ON pg_database.oid = database
     WHERE datname = current_database() AND locktype = 'advisory' AND classid = $1`,
    [ADVISORY_LOCKS.node],
  );
  if (rowCount) throw new OperatorError('Puckroom is using this database. Stop every node first.');
}

/** Drops the tables of any release, even a later one: that is how an upgrade is undone. */
export async function clearDatabase(
  client: pg.Client,
  known: Migration[],
  { replace }: { replace: boolean },
): Promise<void> {
  const tables = (await listTables(client)).map(({ name }) => name);
  const applied = await appliedMigrations(client);
  const isOurs = applied.some(({ name }) => known.some((own) => own.name === name));
  if (tables.length > 0 && !isOurs) {
    throw new OperatorError(
      "This database has tables that are not Puckroom's. Restore into a database of its own.",
    );
  }
  if (!replace && (await holdsData(client, tables))) {
    throw new OperatorError('This database holds data. To delete all of it, add --replace.');
  }

  await client.query(`DROP TABLE IF EXISTS ${listed([HISTORY_TABLE, ...tables])}`);
  for (const name of await listEnums(client)) await client.query(`DROP TYPE ${quoted(name)}`);
}

async function holdsData(client: pg.Client, tables: string[]): Promise<boolean> {
  for (const table of tables) {
    const { rowCount } = await client.query(`SELECT FROM ${quoted(table)} LIMIT 1`);
    if (rowCount) return true;
  }
  return false;
}
