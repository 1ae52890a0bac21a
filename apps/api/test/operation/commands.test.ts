import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { saveFile } from '../../src/backup/files';
import { privateFolder, puckroom } from '../harness/command';
import { createDatabase } from '../harness/database';
import { contents, restore } from './databases';

const FROZEN = readFileSync(new URL('format-1.backup', import.meta.url));

test('a backup goes into a new embedded database and out again, through pipes and files', async () => {
  const [embedded, external] = [
    { PUCKROOM_DATA_DIR: privateFolder() },
    { DATABASE_URL: await createDatabase() },
  ];
  const loading = puckroom(['restore', '-'], embedded);
  loading.child.stdin.end(FROZEN);
  expect(await loading.ended).toMatchObject({ code: 0, stderr: '' });

  const path = join(privateFolder(), 'school.backup');
  expect(await puckroom(['backup', path], embedded).ended).toMatchObject({ code: 0, stderr: '' });
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(await puckroom(['restore', path], external).ended).toMatchObject({ code: 0, stderr: '' });

  const piping = puckroom(['backup', '-'], external);
  const chunks = [];
  piping.child.stdout.on('data', (chunk) => chunks.push(chunk));
  expect(await piping.ended).toMatchObject({ code: 0, stderr: '' });

  const [travelled, direct] = [await createDatabase(), await createDatabase()];
  await restore(Buffer.concat(chunks), travelled);
  await restore(FROZEN, direct);
  expect(await contents(travelled)).toEqual(await contents(direct));
});

test('a cut file is refused in one line, before a database is even made', async () => {
  const folder = privateFolder();
  const path = join(folder, 'cut');
  writeFileSync(path, FROZEN.subarray(0, -1));
  expect(await puckroom(['restore', path], { PUCKROOM_DATA_DIR: folder }).ended).toMatchObject({
    code: 1,
    stderr: 'puckroom: The backup is damaged or incomplete. Use another copy.\n',
  });
  expect(readdirSync(folder)).toEqual(['cut']);
});

test('a file is replaced only when asked, and only by a whole one', async () => {
  const folder = privateFolder();
  const path = join(folder, 'backup');
  function* overtaken() {
    writeFileSync(path, 'old');
    yield Buffer.from('new');
  }
  function* broken() {
    yield Buffer.from('half');
    throw new Error('cut short');
  }

  await expect(saveFile(path, overtaken(), {})).rejects.toThrow('--overwrite');
  await expect(saveFile(path, [Buffer.from('new')], {})).rejects.toThrow('--overwrite');
  await expect(saveFile(path, broken(), { overwrite: true })).rejects.toThrow('cut short');
  await expect(saveFile(folder, [], { overwrite: true })).rejects.toThrow('not an ordinary file');
  await expect(saveFile(join(folder, 'a/b'), [], {})).rejects.toThrow('no such file or folder');
  expect(readdirSync(folder)).toEqual(['backup']);
  expect(readFileSync(path, 'utf8')).toBe('old');

  await saveFile(path, [Buffer.from('new')], { overwrite: true });
  expect(readFileSync(path, 'utf8')).toBe('new');
});
