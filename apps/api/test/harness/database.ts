import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { withClient } from '../../src/database/with-client';

/** The URL of a new, empty database. */
export async function createDatabase() {
  const url = new URL(inject('postgresUrl'));
  const name = `test_${randomBytes(6).toString('hex')}`;
  await withClient(url.href, (client) => client.query(`CREATE DATABASE ${name}`));
  url.pathname = name;
  return url.href;
}
