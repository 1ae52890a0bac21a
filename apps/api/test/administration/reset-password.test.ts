import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Browser } from '../harness/browser';
import { privateFolder, puckroom } from '../harness/command';

const email = 'it@school.test';
const reset = (address, env) => puckroom(['reset-password', address], env).ended;

async function follow({ stdout }, url, password) {
  const browser = new Browser(url);
  await browser.post('/api/auth/password-link', {
    token: /\/password\/#(\S+)/.exec(stdout)[1],
    password,
  });
  await browser.post('/api/auth/login', { email, password });
  return browser;
}

test(
  'lets an administrator back in, whether or not the server is running',
  { timeout: 180_000 },
  async () => {
    const env = {
      PUCKROOM_DATA_DIR: privateFolder(),
      PUCKROOM_ADMIN_EMAIL: email,
      PUCKROOM_ADMIN_PASSWORD: 'a forgotten password',
    };
    const server = puckroom(['start'], env);
    const url = await server.listening();
    await follow(await reset('IT@school.test', env), url, 'the second password');

    expect(await reset('typo@school.test', env)).toEqual({
      code: 1,
      stdout: '',
      stderr: `puckroom: No account has the address typo@school.test. Administrators: ${email}.\n`,
    });

    server.child.kill('SIGTERM');
    await server.exited;
    const whileStopped = await reset(email, env);
    expect(whileStopped.code).toBe(0);
    const admin = await follow(
      whileStopped,
      await puckroom(['start'], env).listening(),
      'the third password',
    );

    const { items } = await admin.get('/api/audit?kind=administration');
    const entry = { action: 'puckroom reset-password', subject: email };
    expect(items).toMatchObject([entry, entry]);
  },
);

test('makes no database in a folder that has none', async () => {
  const folder = privateFolder();
  const { code, stderr } = await reset(email, { PUCKROOM_DATA_DIR: folder });
  expect([code, readdirSync(folder)]).toEqual([1, []]);
  expect(stderr).toContain('holds no database');
});
