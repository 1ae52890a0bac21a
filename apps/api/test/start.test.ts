import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { claimPort } from '../src/common/ports';
import { runningEmbeddedDatabase } from '../src/database/embedded/embedded-database';
import { processMark } from '../src/database/embedded/processes';
import { withClient } from '../src/database/with-client';
import { ROOT_DIR } from '../src/settings/paths';
import { Browser } from './harness/browser';
import { privateFolder, puckroom } from './harness/command';
import { createDatabase } from './harness/database';
import { CHECKPOINT, SCENE, STATUS } from './harness/game-messages';
import { Lesson } from './harness/lesson';

const account = { email: 'it@school.test', name: 'Ida', password: 'correct horse' };
const postgresPid = (dataDir) =>
  parseInt(readFileSync(join(dataDir, 'postgres/cluster/postmaster.pid'), 'utf8'));

async function setUp(server) {
  const admin = new Browser(await server.listening());
  await expect.poll(() => server.output.stdout).toContain('/setup/#');
  await admin.post('/api/auth/setup', {
    ...account,
    token: /\/setup\/#(\S+)/.exec(server.output.stdout)[1],
  });
  return admin;
}

async function expectOneLine(command, text) {
  const { code, stderr } = await command.ended;
  expect(code).toBe(1);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(text)]);
}

describe('one clear line', () => {
  test.for([
    [{ PORT: 'eighty' }, 'PORT: must be a number'],
    [{ PUBLIC_URL: 'rooms.school.test' }, 'PUBLIC_URL: must be an address'],
    [{ PUCKROOM_TRUST_PROXY: 'everyone' }, 'PUCKROOM_TRUST_PROXY: must list'],
    [{ PUCKROOM_ADMIN_EMAIL: account.email }, 'together with PUCKROOM_ADMIN_PASSWORD'],
    [{ PUCKROOM_DATA_DIR: join(import.meta.filename, 'data') }, 'PUCKROOM_DATA_DIR: cannot write'],
  ])('for %j', ([env, text]) => expectOneLine(puckroom(['start'], env), text));

  test('for a busy port', async () => {
    const squatter = createServer().listen(0, '127.0.0.1');
    await once(squatter, 'listening');
    onTestFinished(() => void squatter.close());
    const { port } = squatter.address();
    await expectOneLine(puckroom(['start'], { PORT: port }), `Port ${port} is in use`);
  });

  test('for a database that refuses, without showing the password', async () => {
    const url = Object.assign(new URL(await createDatabase()), { password: 'hunter2' });
    const command = puckroom(['start'], { DATABASE_URL: url.href });
    await expectOneLine(command, 'DATABASE_URL cannot be used: password authentication failed');
    expect(command.output.stderr).not.toContain('hunter2');
  });
});

test('with DATABASE_URL and an administrator in the settings, no file is made and no link printed', async () => {
  const dataDir = join(privateFolder(), 'data');
  const server = puckroom(['start'], {
    DATABASE_URL: await createDatabase(),
    PUCKROOM_DATA_DIR: dataDir,
    PUCKROOM_ADMIN_EMAIL: account.email,
    PUCKROOM_ADMIN_PASSWORD: account.password,
  });
  await new Browser(await server.listening()).post('/api/auth/login', account);
  expect(server.output.stdout).not.toContain('/setup/');
  expect(existsSync(join(dataDir, 'postgres'))).toBe(false);
});

test('sessions, rooms, seats and the stage survive kill -9, and Ctrl-C then leaves nothing', async () => {
  const dataDir = join(privateFolder(), 'with space');
  const env = { PUCKROOM_DATA_DIR: dataDir, PORT: await claimPort(0, '127.0.0.1') };
  const first = puckroom(['start'], env);
  const lesson = await Lesson.open(await setUp(first));
  const [host, student] = [await lesson.host(), await lesson.join('Анна')];
  await host.send('game:scene', { game: 'lab', scene: SCENE });
  await host.send('game:status', STATUS);
  await host.send('game:checkpoint', CHECKPOINT);
  await student.send('chat:send', { text: 'Still here?' });

  await expectOneLine(puckroom(['start'], { ...env, PORT: 0 }), `(process ${first.child.pid})`);
  const orphan = postgresPid(dataDir);
  first.child.kill('SIGKILL');
  await first.exited;

  // In a process group of its own, since a terminal sends Ctrl-C to the whole group.
  const second = puckroom(['start'], { ...env, PUCKROOM_DRAIN_SECONDS: 1 }, { detached: true });
  await second.listening();
  expect(processMark(orphan)).toBeNull();
  expect(await lesson.teacher.get(lesson.path)).toMatchObject({
    hostConnected: false,
    studentsConnected: 0,
  });
  expect((await lesson.connect(host.ticket).welcomed()).welcome.checkpoint).toEqual(CHECKPOINT);
  const back = await lesson.connect(student.ticket).welcomed();
  expect(back.welcome).toMatchObject({
    you: student.welcome.you,
    scene: SCENE,
    status: STATUS,
    chat: [{ text: 'Still here?' }],
  });

  const postgres = postgresPid(dataDir);
  process.kill(-second.child.pid, 'SIGINT');
  // A database that stopped before the drain was over would show in the log.
  expect(await second.ended).toMatchObject({ code: 0, stderr: '' });
  expect(processMark(postgres)).toBeNull();
  // Any other reason would stop the client from reconnecting.
  expect(await back.next('disconnect')).toBe('transport close');
});

test('while PostgreSQL is down the game goes on and requests get a clear error, until it is back', async () => {
  const dataDir = privateFolder();
  const server = puckroom(['start'], { PUCKROOM_DATA_DIR: dataDir });
  const lesson = await Lesson.open(await setUp(server));
  const [host, student] = [await lesson.host(), await lesson.join('Sam')];

  // A smart shutdown refuses new connections for as long as this one is open.
  await withClient(runningEmbeddedDatabase(dataDir), async (client) => {
    process.kill(postgresPid(dataDir), 'SIGTERM');
    await expect
      .poll(async () => {
        await client.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
          WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`);
        return lesson.teacher.outcome('GET', '/api/health');
      })
      .toBe('unavailable');
    expect((await lesson.ask('Late')).code).toBe('unavailable');
    expect((await lesson.connect(student.ticket).next('refused')).code).toBe('unavailable');
    expect(await host.send('game:status', STATUS)).toBe('unavailable');
    expect(await student.next('game:status')).toEqual(STATUS);
  });

  await expect.poll(() => lesson.teacher.outcome('GET', '/api/health')).toBe('ok');
  expect((await lesson.join('Late')).welcome.status).toEqual(STATUS);
  const entries = server.output.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(entries).toMatchObject([
    { level: 'warn', msg: 'The database is unavailable.' },
    { level: 'warn', msg: 'The embedded database stopped, and is being restarted.' },
  ]);
  expect(readFileSync(join(dataDir, 'postgres.log'), 'utf8')).toContain('smart shutdown request');
});

// Anyone else runs every test above as an ordinary user.
describe.runIf(process.getuid?.() === 0)('from a checkout in a private home', () => {
  test.for([
    ['root', 0],
    ['an ordinary user', 65_534],
  ])('it starts as %s', async ([, id]) => {
    const root = privateFolder();
    const parts = ['package.json', 'node_modules', 'prisma', 'apps/api/dist'];
    const copy = (...flags) =>
      execFileSync('cp', [...flags, '--parents', ...parts, root], { cwd: ROOT_DIR });
    try {
      copy('-al');
    } catch {
      // Hard links need both folders on one file system.
      copy('-a');
    }
    chownSync(root, id, id);

    const server = puckroom(['start'], {}, { root, cwd: root, uid: id, gid: id });
    expect(await new Browser(await server.listening()).outcome('GET', '/api/health')).toBe('ok');
    expect(existsSync(join(root, '.data/postgres'))).toBe(true);
  });
});
