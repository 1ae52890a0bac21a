import { execSync, spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedDatabase } from '../../src/database/embedded/embedded-database';
import { withClient } from '../../src/database/with-client';
import { ROOT_DIR } from '../../src/settings/paths';

/** Builds the server, and starts the one PostgreSQL that every test file makes its database in. */
export default async function setUp(project) {
  execSync('npm run build -w apps/api', { cwd: ROOT_DIR, stdio: ['ignore', 'ignore', 'inherit'] });
  const folder = mkdtempSync(join(tmpdir(), 'puckroom-test-'));
  const postgres = await startEmbeddedDatabase(folder);
  await withClient(postgres.url, async (client) => {
    await client.query('ALTER SYSTEM SET fsync = off');
    await client.query('SELECT pg_reload_conf()');
  });
  project.provide('postgresUrl', postgres.url);

  return async () => {
    await postgres.close();
    // By now it holds a gigabyte of small files, which can keep a disk busy for a minute.
    spawn('rm', ['-rf', folder], { detached: true, stdio: 'ignore' }).unref();
  };
}
