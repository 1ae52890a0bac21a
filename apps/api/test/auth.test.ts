import { HostSession } from '@puckroom/net';
import { STAFF_NAMESPACE } from '@puckroom/protocol';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { hashPassword } from '../src/auth/passwords';
import { SOCKETS_PER_SESSION } from '../src/staff/staff.gateway';
import { Client } from './harness/client';
import { openSchool } from './harness/school';

const PUBLIC_URL = 'https://rooms.school.test';
const admin = { email: 'it@school.test', password: 'correct horse' };
const school = await openSchool({
  PUBLIC_URL,
  PUCKROOM_ADMIN_EMAIL: admin.email,
  PUCKROOM_ADMIN_PASSWORD: admin.password,
});
afterAll(school.close);

const login = (body, headers = {}) =>
  school.stranger().send('POST', '/api/auth/login', body, headers);

describe('signing in', () => {
  test('sets a cookie that scripts cannot read, and stores neither it nor the password', async () => {
    const browser = school.stranger();
    const { headers } = await browser.send('POST', '/api/auth/login', {
      ...admin,
      email: ' IT@School.test',
    });
    expect(headers.getSetCookie()).toEqual([
      expect.stringMatching(/^puckroom_session=.*HttpOnly; SameSite=Lax$/),
      expect.stringMatching(/^puckroom_known=.*HttpOnly; SameSite=Lax$/),
    ]);
    expect(await browser.get('/api/auth/me')).toEqual({
      id: expect.any(String),
      email: admin.email,
      name: 'Administrator',
      role: 'admin',
    });

    const stored = JSON.stringify(await school.db.user.findMany({ include: { sessions: true } }));
    expect(stored).not.toContain(browser.cookies.get('puckroom_session'));
    expect(stored).not.toContain(admin.password);
  });

  test('marks the cookie Secure on https', async () => {
    const { headers } = await login(admin, { origin: PUBLIC_URL });
    expect(headers.get('set-cookie')).toContain('Secure');
  });

  test('answers a wrong password and an unknown address alike', async () => {
    const wrong = await login({ ...admin, password: 'wrong' });
    const unknown = await login({ ...admin, email: 'nobody@school.test' });
    expect([wrong.status, wrong.body.code]).toEqual([401, 'wrong-credentials']);
    expect(unknown.body).toEqual(wrong.body);
  });

  test('looks at only ten of many guesses, which lock out neither a colleague nor a known device', async () => {
    const target = { email: 'target@school.test', password: 'battery staple' };
    const passwordHash = await hashPassword(target.password);
    await school.db.user.create({
      data: { email: target.email, name: 'Tam', role: 'teacher', passwordHash },
    });
    const [classroom, office] = [school.stranger(), school.stranger()];
    const signIn = (browser, account) => browser.outcome('POST', '/api/auth/login', account);
    await signIn(classroom, target);

    const guess = (_, n) => login({ ...target, password: `guess ${n}` });
    const answers = await Promise.all(Array.from({ length: 40 }, guess));
    expect(answers.filter(({ status }) => status === 401)).toHaveLength(10);
    expect(answers.filter(({ status }) => status === 429)).toHaveLength(30);
    for (const browser of [classroom, office]) expect(await signIn(browser, admin)).toBe('ok');

    expect(await signIn(office, target)).toBe('rate-limited');
    expect(await signIn(classroom, { ...target, password: 'wrong' })).toBe('wrong-credentials');
    expect(await signIn(classroom, target)).toBe('ok');
  });
});

describe('a session', () => {
  test('ends on signing out, with the host and staff sockets that it opened', async () => {
    const lesson = await school.lesson();
    const { cookie } = lesson.teacher;
    const host = await lesson.host();
    const staff = new Client(school.url + STAFF_NAMESPACE, { extraHeaders: { cookie } });
    await staff.next('connect');

    await lesson.teacher.post('/api/auth/logout');
    expect(await host.next('seat:closed')).toEqual({ reason: 'signed-out' });
    expect(await staff.next('disconnect')).toBe('io server disconnect');
    expect(await school.stranger({ cookie }).outcome('GET', '/api/auth/me')).toBe('signed-out');
    expect((await lesson.connect(host.ticket).next('refused')).code).toBe('signed-out');
  });

  test('holds a bounded number of staff sockets', async () => {
    const { cookie } = await school.teacher();
    const open = () => new Client(school.url + STAFF_NAMESPACE, { extraHeaders: { cookie } });
    await Promise.all(Array.from({ length: SOCKETS_PER_SESSION }, () => open().next('connect')));
    expect((await open().next('refused')).code).toBe('rate-limited');
  });

  test.for([
    ['has expired', { sessions: { updateMany: { where: {}, data: { expiresAt: new Date(0) } } } }],
    ['belongs to a disabled user', { disabled: true }],
  ])('is refused when it %s, and so is its host token', async ([, data]) => {
    const lesson = await school.lesson();
    const ticket = await lesson.teacher.post(`${lesson.path}/host`);
    await school.db.user.update({ where: { id: lesson.teacher.user.id }, data });
    expect(await lesson.teacher.outcome('GET', '/api/auth/me')).toBe('signed-out');
    const hosting = HostSession.open({ url: school.url, code: lesson.room.code, ...ticket });
    await expect(hosting).rejects.toMatchObject({ reason: 'signed-out' });
  });
});

describe('the origin check', () => {
  test.for([
    [school.url, 'ok'],
    [PUBLIC_URL, 'ok'],
    ['https://elsewhere.test', 'wrong-origin'],
    ['http://127.0.0.1:1', 'wrong-origin'],
    ['null', 'wrong-origin'],
  ])('answers %s with %s, over HTTP and on a socket', async ([origin, outcome]) => {
    const lesson = await school.lesson();
    expect(await lesson.teacher.outcome('POST', `${lesson.path}/code`, {}, { origin })).toBe(
      outcome,
    );
    const ticket = await lesson.teacher.post(`${lesson.path}/host`);
    for (const transport of ['websocket', 'polling']) {
      const client = lesson.connect(ticket, { extraHeaders: { origin }, transports: [transport] });
      await client.next(outcome === 'ok' ? 'room:welcome' : 'refused');
    }
  });

  test('ignores a forwarded host from anyone but a trusted proxy', async () => {
    const headers = { origin: 'https://elsewhere.test', 'x-forwarded-host': 'elsewhere.test' };
    expect(await school.stranger(headers).outcome('GET', '/api/health')).toBe('wrong-origin');
  });
});

describe('one-time links', () => {
  test('an invitation sets the password once', async () => {
    const account = { email: 'new@school.test', name: 'Noor', role: 'teacher' };
    const inviter = await school.admin();
    const { invitationUrl } = await inviter.post('/api/users', account);
    expect(invitationUrl).toMatch(`${PUBLIC_URL}/password/#`);
    expect(await inviter.outcome('POST', '/api/users', account)).toBe('email-taken');
    expect((await login({ email: account.email, password: '' })).status).toBe(401);

    const body = { token: invitationUrl.split('#')[1], password: 'café au lait' };
    const redeem = () => school.stranger().outcome('POST', '/api/auth/password-link', body);
    expect((await Promise.all([redeem(), redeem()])).sort()).toEqual(['link-expired', 'ok']);
    const decomposed = body.password.normalize('NFD');
    expect((await login({ email: account.email, password: decomposed })).status).toBe(200);
  });

  test('the set-up link makes exactly one administrator', async () => {
    const fresh = await openSchool();
    onTestFinished(fresh.close);
    const token = fresh.setupUrl.split('#')[1];
    const setUp = (email) =>
      fresh.stranger().outcome('POST', '/api/auth/setup', { ...admin, token, email, name: 'Ida' });
    const outcomes = await Promise.all(['a@school.test', 'b@school.test'].map(setUp));
    expect(outcomes.sort()).toEqual(['link-expired', 'ok']);
    expect(await fresh.db.user.count({ where: { role: 'admin' } })).toBe(1);
  });
});
