import { randomBytes, randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { restoreBackup } from '../../src/backup/restore-backup';
import { takeBackup } from '../../src/backup/take-backup';
import { verifyBackup } from '../../src/backup/verified-backup';
import { withClient } from '../../src/database/with-client';
import { privateFolder } from '../harness/command';
import { createDatabase } from '../harness/database';

export const query = async (url, sql) => (await withClient(url, (db) => db.query(sql))).rows;

export const backUp = (url) => withClient(url, async (db) => buffer(await takeBackup(db)));

export async function verified(bytes, work, known = undefined) {
  const path = join(privateFolder(), 'backup');
  writeFileSync(path, bytes);
  const file = await open(path);
  try {
    return await work(await verifyBackup(file, known));
  } finally {
    await file.close();
  }
}

export function restore(bytes, url, { replace = false, known = undefined } = {}) {
  const load = (backup) => withClient(url, (db) => restoreBackup(db, backup, { replace }));
  return verified(bytes, load, known);
}

/** An empty database as a school's administrator would hand it over: its owner is no superuser. */
export async function ordinaryDatabase() {
  const url = new URL(await createDatabase());
  const role = `owner_${randomBytes(6).toString('hex')}`;
  const password = randomUUID();
  await query(
    url.href,
    `CREATE ROLE ${role} LOGIN PASSWORD '${password}';
     ALTER ROLE ${role} SET DateStyle = 'SQL, DMY'; ALTER ROLE ${role} SET TimeZone = 'Asia/Kolkata';
     ALTER DATABASE ${url.pathname.slice(1)} OWNER TO ${role}`,
  );
  return Object.assign(url, { username: role, password }).href;
}

/** Every row, constraint and index, read without the code under test. */
export function contents(url) {
  return withClient(url, async (db) => {
    const lines = async (sql) => (await db.query(`${sql} ORDER BY 1`)).rows.map(({ line }) => line);
    await db.query('SET DateStyle = ISO; SET TimeZone = UTC');
    const rows = {};
    for (const table of await lines(
      `SELECT tablename AS line FROM pg_tables WHERE schemaname = 'public'`,
    )) {
      const row = table === '_prisma_migrations' ? 'migration_name || checksum' : 't::text';
      rows[table] = await lines(`SELECT ${row} AS line FROM "${table}" t`);
    }
    return {
      rows,
      indexes: await lines(`SELECT indexdef AS line FROM pg_indexes WHERE schemaname = 'public'`),
      constraints: await lines(`SELECT conname || pg_get_constraintdef(oid) AS line
        FROM pg_constraint WHERE connamespace = 'public'::regnamespace`),
    };
  });
}
