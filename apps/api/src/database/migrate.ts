import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from 'pg';
import { OperatorError } from '../common/operator-error';
import { MIGRATIONS_DIR } from '../settings/paths';
import { ADVISORY_LOCKS } from './advisory-locks';

/** Prisma's own table, so that its `migrate` commands agree with what is applied here. */
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

type AppliedMigration = Omit<Migration, 'sql'>;

export function readMigrations(folder = MIGRATIONS_DIR): Migration[] {
  const names = readdirSync(folder).filter((name) => /^\d+_/.test(name));
  return names.sort().map((name) => {
    // A checkout on Windows may have changed the line ends.
    const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

/** Applies what is missing. Ending the client frees the lock, and rolls back after a failure. */
export async function migrate(client: Client, migrations = readMigrations()): Promise<void> {
  await client.query('SELECT pg_advisory_lock($1, 0)', [ADVISORY_LOCKS.migrations]);
  await createHistory(client);
  const applied = await appliedMigrations(client);

  const unknown = findUnknown(applied, migrations);
  if (unknown) {
    throw new OperatorError(
      `The database has migration ${unknown.name}, which this release lacks or has in another form. Run the release that wrote it, or a later one.`,
    );
  }

  for (const migration of migrations) {
    if (applied.some(({ name }) => name === migration.name)) continue;
    await client.query('BEGIN');
    await applyMigration(client, migration);
    await client.query('COMMIT');
  }
}

/** The first that this release lacks, or has in another form. */
export function findUnknown(
  applied: AppliedMigration[],
  known: Migration[],
): AppliedMigration | undefined {
  return applied.find(
    ({ name, checksum }) => !known.some((own) => own.name === name && own.checksum === checksum),
  );
}

export async function createHistory(client: Client): Promise<void> {
  await client.query(CREATE_HISTORY);
}

export async function appliedMigrations(client: Client): Promise<AppliedMigration[]> {
  const history = await client.query(`SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL`);
  if (!history.rowCount) return [];
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY 1`,
  );
  return rows;
}

/** Call it inside a transaction. */
export async function applyMigration(
  client: Client,
  { name, sql, checksum }: Migration,
): Promise<void> {
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
}
