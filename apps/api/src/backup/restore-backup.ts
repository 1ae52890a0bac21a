import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { OperatorError } from '../common/operator-error';
import { ADVISORY_LOCKS } from '../database/advisory-locks';
import { applyMigration, createHistory } from '../database/migrate';
import {
  copyTarget,
  listed,
  listForeignKeys,
  listTables,
  prepareSession,
  quoted,
} from './catalogue';
import { assertNoServer, clearDatabase } from './clear-database';
import type { Table } from './format';
import type { VerifiedBackup } from './verified-backup';

export interface Restored {
  rows: number;
  /** Tables that someone added to the old database, and that no migration makes. */
  skippedTables: string[];
}

/** All in one transaction. Ending the client rolls it back after a failure. */
export async function restoreBackup(
  client: pg.Client,
  backup: VerifiedBackup,
  options: { replace: boolean },
): Promise<Restored> {
  const { before, after } = backup.migrations;
  await prepareSession(client);
  await client.query('BEGIN');
  // A node that starts from now on waits here until the end.
  await client.query('SELECT pg_advisory_xact_lock($1, 0)', [ADVISORY_LOCKS.migrations]);
  await assertNoServer(client);
  await clearDatabase(client, before, options);

  await createHistory(client);
  for (const migration of before) await applyMigration(client, migration);
  const restored = await withoutForeignKeys(client, () => loadTables(client, backup));
  for (const { name, value } of backup.manifest.sequences) {
    await client.query('SELECT setval(to_regclass(quote_ident($1)), $2)', [name, value]);
  }
  for (const migration of after) await applyMigration(client, migration);

  // Until it has statistics, PostgreSQL plans as if the tables were nearly empty.
  await client.query(`ANALYZE ${listed((await listTables(client)).map(({ name }) => name))}`);
  await client.query('COMMIT');
  return restored;
}

/**
 * A room and its lesson refer to each other, so no order of loading satisfies the keys, and only a
 * superuser may switch them off. Adding them again checks every row.
 */
async function withoutForeignKeys<Result>(client: pg.Client, work: () => Promise<Result>) {
  const keys = await listForeignKeys(client);
  for (const { table, name } of keys) {
    await client.query(`ALTER TABLE ${quoted(table)} DROP CONSTRAINT ${quoted(name)}`);
  }
  const result = await work();
  for (const { table, name, definition } of keys) {
    await client.query(`ALTER TABLE ${quoted(table)} ADD CONSTRAINT ${quoted(name)} ${definition}`);
  }
  return result;
}

async function loadTables(client: pg.Client, backup: VerifiedBackup): Promise<Restored> {
  const unloaded = new Map((await listTables(client)).map((table) => [table.name, table]));
  // The backup has its own copy of any row that a migration inserts.
  await client.query(`TRUNCATE ${listed([...unloaded.keys()])}`);

  const restored: Restored = { rows: 0, skippedTables: [] };
  const sections = await backup.readTables();
  for (const table of backup.manifest.tables) {
    const own = unloaded.get(table.name);
    if (!own) {
      restored.skippedTables.push(table.name);
      await sections.skip();
      continue;
    }
    if (!haveSameColumns(own, table)) throw misfit(own.name);
    const copy = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`));
    await pipeline(Readable.from(sections.next(), { objectMode: false }), copy);
    restored.rows += copy.rowCount;
    unloaded.delete(own.name);
  }
  await sections.assertEnded();

  const [missing] = unloaded.keys();
  if (missing) throw misfit(missing);
  return restored;
}

function haveSameColumns(one: Table, other: Table): boolean {
  return listed(one.columns.toSorted()) === listed(other.columns.toSorted());
}

function misfit(table: string): OperatorError {
  return new OperatorError(`The backup's table ${table} is missing, or not as Puckroom made it.`);
}
