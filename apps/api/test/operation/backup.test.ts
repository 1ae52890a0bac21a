import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { encodeBackup } from '../../src/backup/encode';
import { takeBackup } from '../../src/backup/take-backup';
import { OperatorError } from '../../src/common/operator-error';
import { migrate, readMigrations } from '../../src/database/migrate';
import { withClient } from '../../src/database/with-client';
import { createDatabase } from '../harness/database';
import { openSchool } from '../harness/school';
import { backUp, contents, ordinaryDatabase, query, restore, verified } from './databases';
import { AWKWARD_TEXT, fillSchool } from './fill-school';

/** Never write this file again: it stands for the backups that schools hold. */
const FROZEN = readFileSync(new URL('format-1.backup', import.meta.url));

const step = (name, sql) => ({ name, sql, checksum: name });
const FIRST = step(
  '1_notes',
  `CREATE TABLE a (id serial PRIMARY KEY, text text); CREATE TABLE b (id int REFERENCES a);
   INSERT INTO a (text) VALUES ('from the migration')`,
);
const SECOND = step(
  '2_rename',
  'ALTER TABLE a RENAME text TO body; UPDATE a SET body = upper(body)',
);

async function databaseWith(migrations, sql = 'SELECT 1') {
  const url = await createDatabase();
  await withClient(url, (client) => migrate(client, migrations));
  await query(url, sql);
  return url;
}

test('backup, wipe, restore gives the same data, and needs no superuser', async () => {
  const school = await openSchool();
  let during;
  try {
    await fillSchool(school);
    during = await backUp(school.databaseUrl);
    await expect(restore(during, school.databaseUrl, { replace: true })).rejects.toThrow(
      'Stop every node',
    );
  } finally {
    await school.close();
  }
  const original = await contents(school.databaseUrl);
  const emptyTables = Object.keys(original.rows).filter((name) => !original.rows[name].length);
  expect(emptyTables, 'fillSchool must put a row in each table').toEqual([]);

  const url = await ordinaryDatabase();
  await restore(during, url);
  await query(url, 'TRUNCATE "User" CASCADE');
  await restore(await backUp(school.databaseUrl), url, { replace: true });
  expect(await contents(url)).toEqual(original);

  // And back, from a server whose dates and zone are set differently.
  await restore(await backUp(url), school.databaseUrl, { replace: true });
  expect(await contents(school.databaseUrl)).toEqual(original);
});

test('the frozen backup opens, and a server carries on from it', async () => {
  const url = await createDatabase();
  await restore(FROZEN, url);
  const { db, close } = await openSchool({ DATABASE_URL: url });
  onTestFinished(close);

  expect(await db.savedScene.findMany()).toMatchObject([{ document: AWKWARD_TEXT }]);
  expect(await db.score.findMany({ include: { seat: true } })).toMatchObject([
    { points: 3, seat: { name: 'Ann' } },
  ]);
  const { lessonId, fromId, sequence } = await db.chatMessage.findFirstOrThrow();
  const next = await db.chatMessage.create({ data: { lessonId, fromId, text: 'Again' } });
  expect(next.sequence).toBe(sequence + 1n);
});

describe('with more rows than any buffer holds', () => {
  const ROWS = 12_000;
  const manyRows = `INSERT INTO a (text)
    SELECT (SELECT string_agg(md5(n || ':' || m), '') FROM generate_series(1, 8) m)
    FROM generate_series(2, ${ROWS}) n`;

  test('writes go on during a backup, and none of them is in it', async () => {
    const source = await databaseWith([FIRST], manyRows);
    const before = await contents(source);
    const bytes = await withClient(source, async (client) => {
      const chunks = [];
      for await (const chunk of await takeBackup(client)) {
        if (chunks.push(chunk) % 20 !== 2) continue;
        await query(
          source,
          'WITH new AS (INSERT INTO a DEFAULT VALUES RETURNING id) INSERT INTO b SELECT id FROM new',
        );
        // A node that starts meanwhile is not kept waiting either.
        await withClient(source, (other) => migrate(other, [FIRST]));
      }
      return Buffer.concat(chunks);
    });
    expect((await query(source, 'SELECT FROM b')).length).toBeGreaterThan(2);

    const url = await createDatabase();
    expect(await restore(bytes, url, { known: [FIRST] })).toMatchObject({ rows: ROWS });
    expect(await contents(url)).toEqual(before);
  });

  test('a backup that loses its connection fails, and does not end as if whole', async () => {
    const source = await databaseWith([FIRST], manyRows);
    const backup = withClient(source, async (client) => {
      const chunks = (await takeBackup(client))[Symbol.asyncIterator]();
      await chunks.next();
      await chunks.next();
      await query(source, `SELECT pg_terminate_backend(${client.processID}, 10000)`);
      while (!(await chunks.next()).done);
    });
    await expect(backup).rejects.toThrow(/terminat|not queryable|ECONNRESET/);
  });
});

test("an earlier release's data goes through the later migrations", async () => {
  const bytes = await backUp(await databaseWith([FIRST], `INSERT INTO a (text) VALUES ('mine')`));
  const url = await createDatabase();
  await restore(bytes, url, { known: [FIRST, SECOND] });
  await withClient(url, (client) => migrate(client, [FIRST, SECOND]));
  await query(url, `INSERT INTO a (body) VALUES ('next')`);
  expect(await query(url, 'SELECT * FROM a ORDER BY id')).toEqual([
    { id: 1, body: 'FROM THE MIGRATION' },
    { id: 2, body: 'MINE' },
    { id: 3, body: 'next' },
  ]);
});

test("a backup of Puckroom's first schema becomes today's", async () => {
  const source = await databaseWith(
    readMigrations().slice(0, 1),
    `INSERT INTO "User" (id, email, name, role) VALUES (gen_random_uuid(), 'a@b.test', 'Ida', 'admin')`,
  );
  const url = await createDatabase();
  await restore(await backUp(source), url);
  await withClient(source, migrate);
  expect(await contents(url)).toEqual(await contents(source));
});

test('an upgrade is undone by restoring over the later schema', async () => {
  const url = await databaseWith([FIRST]);
  const [before, bytes] = [await contents(url), await backUp(url)];
  await withClient(url, (client) => migrate(client, [FIRST, step('2_c', 'CREATE TABLE c ()')]));
  await restore(bytes, url, { replace: true, known: [FIRST] });
  expect(await contents(url)).toEqual(before);
});

test('no migration ends the transaction that a restore runs it in', () => {
  for (const { sql } of readMigrations()) expect(sql).not.toMatch(/^\s*(BEGIN|COMMIT);/im);
});

test('a table that someone added is left out, and named', async () => {
  const bytes = await backUp(await databaseWith([FIRST], 'CREATE TABLE "a copy" AS TABLE a'));
  expect(await restore(bytes, await createDatabase(), { known: [FIRST] })).toEqual({
    rows: 1,
    skippedTables: ['a copy'],
  });
});

test('a restore that is refused, or fails half way, leaves the database as it was', async () => {
  const url = await databaseWith([FIRST]);
  const [before, bytes] = [await contents(url), await backUp(url)];
  const { manifest } = await verified(bytes, (backup) => backup, [FIRST]);
  const written = (change, rows = {}) =>
    buffer(encodeBackup({ ...manifest, ...change }, ({ name }) => [Buffer.from(rows[name] ?? '')]));
  const sql = 'id) FROM STDIN; COMMIT; --';

  for (const [file, options, message] of [
    [bytes, { replace: false }, '--replace'],
    [bytes, { known: [SECOND] }, 'has migration 1_notes'],
    [bytes, { known: [{ ...FIRST, checksum: 'other' }] }, 'has migration 1_notes'],
    [bytes, { known: [FIRST, step('2_bad', 'SELECT 1/0')] }, 'zero'],
    [await written({}, { b: '7\n' }), {}, 'foreign key'],
    [await written({}, { b: `x\n${'1\n'.repeat(3_000_000)}` }), {}, 'invalid input'],
    [await written({ tables: [{ name: 'b', columns: [sql] }] }), {}, 'table b'],
    [await written({ tables: [{ name: sql, columns: ['id'] }] }), {}, 'table a'],
    [await written({ migrations: [] }), {}, 'damaged'],
  ]) {
    const restoring = restore(file, url, { replace: true, known: [FIRST], ...options });
    await expect(restoring).rejects.toThrow(message);
    expect(await contents(url)).toEqual(before);
  }
});

test("another program's database is never replaced", async () => {
  const url = await createDatabase();
  await query(url, 'CREATE TABLE payroll ()');
  await expect(restore(FROZEN, url, { replace: true })).rejects.toThrow("not Puckroom's");
  await expect(backUp(url)).rejects.toThrow('never run');
});

describe('before any database is opened', () => {
  const verify = (bytes) => verified(bytes, () => 'accepted');

  test('a changed, cut or lengthened file is refused', async () => {
    const at = fc.nat(FROZEN.length - 1);
    const damage = fc.oneof(
      fc.tuple(at, fc.nat(7)).map(([index, bit]) => FROZEN.with(index, FROZEN[index] ^ (1 << bit))),
      at.map((length) => FROZEN.subarray(0, length)),
      at.map((index) => Buffer.concat([FROZEN.subarray(0, index), FROZEN.subarray(index + 1)])),
      fc.uint8Array({ minLength: 1 }).map((extra) => Buffer.concat([FROZEN, extra])),
    );
    const isRefused = async (bytes) =>
      void (await expect(verify(bytes)).rejects.toThrow(OperatorError));
    expect(await verify(FROZEN)).toBe('accepted');
    await fc.assert(fc.asyncProperty(damage, isRefused), { seed: 7, numRuns: 200 });
  });

  test('so is a malformed one whose checksum is right', async () => {
    const start = FROZEN.indexOf('\n') + 1;
    const body = gunzipSync(FROZEN.subarray(start, -32));
    const sealed = (packed) => {
      const bytes = Buffer.concat([FROZEN.subarray(0, start), packed]);
      return Buffer.concat([bytes, createHash('sha256').update(bytes).digest()]);
    };
    const packed = fc.oneof(
      fc.uint8Array(),
      fc.uint8Array().map((bytes) => gzipSync(bytes)),
      fc.nat(body.length - 1).map((length) => gzipSync(body.subarray(0, length))),
      fc.uint8Array({ minLength: 1 }).map((extra) => gzipSync(Buffer.concat([body, extra]))),
    );
    const isRefused = async (bytes) =>
      void (await expect(verify(sealed(bytes))).rejects.toThrow('damaged'));
    expect(await verify(sealed(gzipSync(body)))).toBe('accepted');
    await fc.assert(fc.asyncProperty(packed, isRefused), { seed: 7, numRuns: 200 });
  });

  test.for([
    ['Puckroom backup 2\n', 'in format 2'],
    ['-- PostgreSQL database dump\n', 'not a Puckroom backup'],
    ['', 'empty'],
  ])('%j is refused as %s', async ([text, message]) => {
    await expect(verify(text)).rejects.toThrow(message);
  });
});
