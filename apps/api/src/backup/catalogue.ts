import pg from 'pg';
import type { Manifest, Table } from './format';

export const HISTORY_TABLE = '_prisma_migrations';

export const quoted = (name: string) => pg.escapeIdentifier(name);
export const listed = (names: string[]) => names.map(quoted).join(', ');
export const copyTarget = ({ name, columns }: Table) => `${quoted(name)} (${listed(columns)})`;

const OWN_SCHEMA = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())';
const NOT_OF_AN_EXTENSION = `NOT EXISTS (SELECT FROM pg_depend WHERE objid = object.oid AND deptype = 'e')`;

/** Makes values read the same on any server, and lifts limits that are meant for requests. */
export async function prepareSession(client: pg.Client): Promise<void> {
  await client.query(`
    SET client_encoding = 'UTF8'; SET DateStyle = ISO; SET IntervalStyle = postgres;
    SET TimeZone = UTC; SET extra_float_digits = 3; SET row_security = off;
    SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`);
}

/** Every table but the history of migrations, with the columns that can be written. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, ARRAY(
       SELECT attname::text FROM pg_attribute
       WHERE attrelid = object.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
       ORDER BY attnum) AS columns
     FROM pg_class object
     WHERE relnamespace = ${OWN_SCHEMA} AND relkind = 'r' AND relname <> $1
       AND ${NOT_OF_AN_EXTENSION}
     ORDER BY relname`,
    [HISTORY_TABLE],
  );
  return rows;
}

export async function listEnums(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT typname AS name FROM pg_type object
     WHERE typnamespace = ${OWN_SCHEMA} AND typtype = 'e' AND ${NOT_OF_AN_EXTENSION}`,
  );
  return rows.map(({ name }) => name);
}

/** Sequences stand outside snapshots, so each is at or past every value that a snapshot holds. */
export async function listUsedSequences(client: pg.Client): Promise<Manifest['sequences']> {
  const { rows } = await client.query<Manifest['sequences'][number]>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY 1`,
  );
  return rows;
}

export async function listForeignKeys(client: pg.Client) {
  const { rows } = await client.query<{ table: string; name: string; definition: string }>(
    `SELECT relname AS table, conname AS name, pg_get_constraintdef(key.oid) AS definition
     FROM pg_constraint key JOIN pg_class ON pg_class.oid = conrelid
     WHERE connamespace = ${OWN_SCHEMA} AND contype = 'f'`,
  );
  return rows;
}
