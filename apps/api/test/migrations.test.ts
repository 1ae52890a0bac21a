import { expect, test } from 'vitest';
import { schemaDrift } from '../../../prisma/tools/schema-drift.js';
import { migrate, readMigrations } from '../src/database/migrate';
import { withClient } from '../src/database/with-client';
import { createDatabase } from './harness/database';

const apply = (url, migrations) => withClient(url, (client) => migrate(client, migrations));
const rowsOf = async (url, sql) => (await withClient(url, (client) => client.query(sql))).rows;
const step = (name, sql) => ({ name, sql, checksum: sql });

test('the migrations match the schema (if not: npm run db:migration NAME)', async () => {
  expect(await schemaDrift()).toBeNull();
});

test('nodes that start together apply each migration once', async () => {
  const url = await createDatabase();
  await Promise.all([apply(url), apply(url), apply(url)]);
  expect(await rowsOf(url, 'SELECT 1 FROM _prisma_migrations')).toHaveLength(
    readMigrations().length,
  );
});

test('a migration that fails leaves nothing behind', async () => {
  const url = await createDatabase();
  await expect(apply(url, [step('1_a', 'CREATE TABLE a (); SELECT 1/0')])).rejects.toThrow('zero');
  await apply(url, [step('1_a', 'CREATE TABLE a ()')]);
  expect(await rowsOf(url, 'SELECT 1 FROM _prisma_migrations')).toHaveLength(1);
});

test('a database from a later release is refused', async () => {
  const url = await createDatabase();
  await apply(url, [step('1_a', 'SELECT 1'), step('2_b', 'SELECT 2')]);
  await expect(apply(url, [step('1_a', 'SELECT 1')])).rejects.toThrow('migration 2_b');
});

test('a class from before `lastTaughtAt` gets the end of its own latest lesson', async () => {
  const url = await createDatabase();
  const all = readMigrations();
  const adding = all.findIndex(({ name }) => name.endsWith('_last_taught_and_staff_name'));
  await apply(url, all.slice(0, adding));
  await withClient(url, (client) =>
    client.query(`
      INSERT INTO "User" (id, email, name, role)
        VALUES (gen_random_uuid(), 'teacher@school.test', 'Teacher', 'teacher');
      INSERT INTO "Class" (id, "teacherId", name)
        SELECT gen_random_uuid(), id, unnest(ARRAY['9A', '9B', '9C']) FROM "User";
      INSERT INTO "Lesson" (id, "teacherId", "classId", "roomName", "endedAt")
        SELECT gen_random_uuid(), "teacherId", id, 'Physics', ended::timestamptz FROM "Class" JOIN (
          VALUES ('9A', '2026-03-09Z'), ('9A', '2026-03-02Z'), ('9A', NULL), ('9B', '2026-05-04Z')
        ) AS lessons (name, ended) USING (name)`),
  );

  await apply(url);
  expect(await rowsOf(url, 'SELECT name, "lastTaughtAt" FROM "Class" ORDER BY name')).toEqual([
    { name: '9A', lastTaughtAt: new Date('2026-03-09') },
    { name: '9B', lastTaughtAt: new Date('2026-05-04') },
    { name: '9C', lastTaughtAt: null },
  ]);
});
