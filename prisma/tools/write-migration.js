import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { MIGRATIONS_DIR, schemaDrift } from './schema-drift.js';

const [name = ''] = process.argv.slice(2);
if (!/^[a-z][a-z0-9_-]*$/.test(name)) {
  console.error('Usage: npm run db:migration NAME, with a name such as add_audit_log');
  process.exit(1);
}

const sql = await schemaDrift();
if (sql === null) {
  console.log('The migrations already match the schema.');
} else {
  const timestamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const folder = join(MIGRATIONS_DIR, `${timestamp}_${name}`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'migration.sql'), sql);
  console.log(`Wrote ${relative('.', folder)}/migration.sql`);
}
