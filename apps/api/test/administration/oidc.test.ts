import { randomUUID } from 'node:crypto';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { openSchool } from '../harness/school';
import { startIdentityProvider } from './identity-provider';

async function openWithProvider(options = {}) {
  const provider = await startIdentityProvider(options);
  const school = await openSchool(provider.env);
  provider.allow(school.url);
  return { provider, school, close: () => school.close().then(provider.close) };
}

const main = await openWithProvider();
afterAll(main.close);
const { school } = main;
const admin = await school.admin();

/** One step of a browser's trip: the address that it is sent on to. */
async function step(browser, url) {
  const response = await fetch(url, { redirect: 'manual', headers: { cookie: browser.cookie } });
  for (const line of response.headers.getSetCookie()) {
    browser.cookies.set(...line.split(';')[0].split(/=(.*)/s, 2));
  }
  return new URL(response.headers.get('location'), url);
}

/** Signs in at the provider, and stops just short of the callback. */
async function visitProvider(
  claims,
  { at = main, account = randomUUID(), next = '', alter = () => {} } = {},
) {
  if (claims) at.provider.accounts.set(account, claims);
  const browser = at.school.stranger();
  const query = next && `?${new URLSearchParams({ next })}`;
  const authorise = await step(browser, `${at.school.url}/api/auth/oidc/start${query}`);
  alter(authorise.searchParams);
  const login = await step(browser, authorise);
  const callback = await step(browser, await step(browser, `${login}?account=${account}`));
  return { browser, callback };
}

async function finish({ browser, callback }) {
  const { searchParams, href } = await step(browser, callback);
  const me = await browser.send('GET', '/api/auth/me');
  return { error: searchParams.get('error'), href, email: me.body.email };
}

const signIn = async (claims, options = {}) => finish(await visitProvider(claims, options));
const refused = (error) => ({ error, email: undefined });

async function invite(domain = 'school.test') {
  const email = `${randomUUID()}@${domain}`;
  const created = await admin.post('/api/users', { email, name: 'Noor', role: 'teacher' });
  return { ...created, email, claims: { email, email_verified: true } };
}

describe('who gets in', () => {
  test('an invited teacher, whose invitation link is then spent', async () => {
    const { email, invitationUrl } = await invite();
    const claims = { email: email.toUpperCase(), email_verified: true };
    expect(await signIn(claims)).toEqual({ error: null, email, href: `${school.url}/dashboard/` });

    const body = { token: invitationUrl.split('#')[1], password: 'a long enough password' };
    expect(await school.stranger().outcome('POST', '/api/auth/password-link', body)).toBe(
      'link-expired',
    );
  });

  test('a teacher whose address Entra vouches for in its own way', async () => {
    const { email } = await invite();
    expect(await signIn({ email, xms_edov: true })).toMatchObject({ email });
  });

  test('a teacher whose provider gives the address only as user info', async () => {
    const at = await openWithProvider({ claimsInIdToken: false });
    onTestFinished(at.close);
    const { email } = (await at.school.teacher()).user;
    expect(await signIn({ email, email_verified: true }, { at })).toMatchObject({ email });
  });

  test('not a student of the same domain, who leaves no trace', async () => {
    const email = 'pupil.name@school.test';
    expect(await signIn({ email, email_verified: true })).toMatchObject(refused('not-invited'));

    const { items } = await admin.get('/api/audit?kind=sign-in');
    expect(items[0]).toMatchObject({
      action: 'GET /api/auth/oidc/callback',
      refusal: 'not-invited',
    });
    expect(JSON.stringify([items, await admin.get('/api/users')])).not.toContain('pupil');
  });

  test.each(['other.test', 'school.test.other.test', 'sub.school.test'])(
    'not an invited teacher at %s',
    async (domain) => {
      expect(await signIn((await invite(domain)).claims)).toMatchObject(refused('wrong-domain'));
    },
  );

  test.each([{}, { email_verified: false }, { email_verified: 'false' }, { xms_edov: false }])(
    'not an address that comes with %j',
    async (flags) => {
      const { email } = await invite();
      expect(await signIn({ email, ...flags })).toMatchObject(refused('email-unverified'));
    },
  );

  test('not a disabled teacher', async () => {
    const { id, claims } = await invite();
    await admin.patch(`/api/users/${id}`, { disabled: true });
    expect(await signIn(claims)).toMatchObject(refused('not-invited'));
  });

  test("not a newcomer who was given a teacher's address, until an administrator unlinks it", async () => {
    const { id, email, claims } = await invite();
    expect(await signIn(claims, { account: 'leaver' })).toMatchObject({ email });
    expect(await signIn(claims, { account: 'newcomer' })).toMatchObject(refused('not-invited'));
    expect(await signIn(claims, { account: 'leaver' })).toMatchObject({ email });

    await admin.patch(`/api/users/${id}`, { linked: false });
    expect(await signIn(claims, { account: 'newcomer' })).toMatchObject({ email });
  });
});

describe('the callback', () => {
  test('works once, even with the cookie that it came with', async () => {
    const { email, claims } = await invite();
    const { browser, callback } = await visitProvider(claims);
    const copy = school.stranger();
    for (const pair of browser.cookies) copy.cookies.set(...pair);

    expect(await finish({ browser, callback })).toMatchObject({ email });
    expect(await finish({ browser: copy, callback })).toMatchObject(refused('sign-in-failed'));
  });

  test('works only in the browser that started the sign-in', async () => {
    const { email, claims } = await invite();
    const { browser, callback } = await visitProvider(claims);
    const other = await visitProvider((await invite()).claims);

    for (const wrong of [school.stranger(), other.browser]) {
      expect(await finish({ browser: wrong, callback })).toMatchObject(refused('sign-in-failed'));
    }
    expect(await finish({ browser, callback })).toMatchObject({ email });
  });

  test.each(['state', 'nonce', 'code_challenge'])(
    'refuses an answer to another %s',
    async (name) => {
      const alter = (query) => query.set(name, 'x'.repeat(43));
      expect(await signIn((await invite()).claims, { alter })).toMatchObject(
        refused('sign-in-failed'),
      );
    },
  );

  test('says so when the provider turns someone away', async () => {
    expect(await signIn(null)).toMatchObject(refused('sign-in-failed'));
  });

  test.each([
    ['/host/?room=1&a=b', '/host/?room=1&a=b'],
    ['//other.test/', '/dashboard/'],
    ['/\\other.test', '/dashboard/'],
    ['javascript:1', '/dashboard/'],
  ])('leads from %s to %s', async (next, page) => {
    expect(await signIn((await invite()).claims, { next })).toMatchObject({
      href: school.url + page,
    });
  });
});

test('a provider that is away is named as the fault, and the server runs without it', async () => {
  const at = await openWithProvider();
  onTestFinished(at.school.close);
  at.provider.close();

  const browser = at.school.stranger();
  expect(await browser.get('/api/auth/oidc')).toEqual({ provider: 'your school' });
  const page = await step(browser, `${at.school.url}/api/auth/oidc/start`);
  expect(page.pathname + page.search).toBe('/login/?error=provider-unreachable');
});
