import { randomUUID } from 'node:crypto';
import { STAFF_NAMESPACE } from '@puckroom/protocol';
import { afterAll, describe, expect, test } from 'vitest';
import { Client } from '../harness/client';
import { Lesson } from '../harness/lesson';
import { openSchool } from '../harness/school';

const school = await openSchool();
afterAll(school.close);
const admin = await school.admin();
const password = 'a long enough password';

const pathOf = ({ user }) => `/api/users/${user.id}`;
const whoIs = (browser) => browser.outcome('GET', '/api/auth/me');
const logIn = (email, password) =>
  school.stranger().outcome('POST', '/api/auth/login', { email, password });
const redeem = (url, browser = school.stranger()) =>
  browser.outcome('POST', '/api/auth/password-link', { token: url.split('#')[1], password });

async function staffSocket({ cookie }) {
  const client = new Client(school.url + STAFF_NAMESPACE, { extraHeaders: { cookie } });
  await client.next('connect');
  return client;
}

/** A teacher with a password, signed in on two devices. */
async function onTwoDevices() {
  const account = { email: `${randomUUID()}@school.test`, password };
  await admin.post('/api/users', { ...account, name: 'Noor', role: 'teacher' });
  const devices = ['laptop', 'phone'].map((name) => school.stranger({ 'user-agent': name }));
  for (const device of devices) device.user = await device.post('/api/auth/login', account);
  return devices;
}

describe('accounts', () => {
  test('are found by part of a name or an address, with no wildcards', async () => {
    await school.teacher('Zed 100% Ward');
    const found = async (search) => {
      const { items } = await admin.get(`/api/users?${new URLSearchParams({ search })}`);
      return items.map(({ name }) => name);
    };
    await school.teacher('Émile Ødegård');
    expect(await found('éMILE ø')).toEqual(['Émile Ødegård']);
    expect(await found('zed')).toEqual(['Zed 100% Ward']);
    expect(await found('%')).toEqual(['Zed 100% Ward']);
    expect(await found(admin.user.email)).toEqual(['Ida Admin']);
    expect(await found('\\')).toEqual([]);
  });

  test("cannot take another's address", async () => {
    const change = { email: admin.user.email };
    expect(await admin.outcome('PATCH', pathOf(await school.teacher()), change)).toBe(
      'email-taken',
    );
  });

  test('disabling ends sessions, links and lessons, and can be undone', async () => {
    const [teacher] = await onTwoDevices();
    const lesson = await Lesson.open(teacher);
    const [host, student] = [await lesson.host(), await lesson.join('Sam')];
    const { url } = await admin.post(`${pathOf(teacher)}/password-link`);

    await admin.patch(pathOf(teacher), { disabled: true });
    expect(await host.next('seat:closed')).toEqual({ reason: 'signed-out' });
    expect(await student.next('seat:closed')).toEqual({ reason: 'room-closed' });
    expect(await logIn(teacher.user.email, password)).toBe('wrong-credentials');

    await admin.patch(pathOf(teacher), { disabled: false });
    expect(await whoIs(teacher)).toBe('signed-out');
    expect(await redeem(url)).toBe('link-expired');
    expect(await logIn(teacher.user.email, password)).toBe('ok');
  });

  test('deleting ends the lesson and takes the rooms and records along', async () => {
    const lesson = await school.lesson();
    const student = await lesson.join('Sam');
    await admin.delete(pathOf(lesson.teacher));

    expect(await student.next('seat:closed')).toEqual({ reason: 'room-closed' });
    expect(await lesson.ask('Tam')).toMatchObject({ code: 'room-not-found' });
    expect(await school.db.seat.count({ where: { id: student.id } })).toBe(0);
    expect(await admin.outcome('DELETE', pathOf(lesson.teacher))).toBe('not-found');
  });

  test("a demoted administrator stops hearing of others' rooms, and a new name changes nothing", async () => {
    const other = await school.admin();
    const socket = await staffSocket(other);
    await admin.patch(pathOf(other), { name: 'Olu', role: 'admin' });
    expect(await other.get('/api/auth/me')).toMatchObject({ name: 'Olu' });

    await admin.patch(pathOf(other), { role: 'teacher' });
    await socket.next('disconnect');
    expect(await whoIs(other)).toBe('signed-out');
  });
});

describe('the last administrator', () => {
  /** The only administrators who can sign in. */
  async function onlyAdmins(count) {
    await school.db.user.updateMany({ where: { role: 'admin' }, data: { oidcSubject: null } });
    const admins = await Promise.all(Array.from({ length: count }, () => school.admin()));
    const ids = admins.map(({ user }) => user.id);
    await school.db.user.updateMany({
      where: { id: { in: ids } },
      data: { oidcSubject: 'linked' },
    });
    return admins;
  }
  const removals = [
    ['PATCH', { role: 'teacher' }],
    ['PATCH', { disabled: true }],
    ['PATCH', { linked: false }],
    ['DELETE', undefined],
  ];

  test.each(removals)('survives %s %j, though another has been invited', async (method, body) => {
    const [last] = await onlyAdmins(1);
    await last.post('/api/users', {
      email: `${randomUUID()}@school.test`,
      name: 'New',
      role: 'admin',
    });
    expect(await last.outcome(method, pathOf(last), body)).toBe('last-admin');
    expect(await last.get('/api/auth/me')).toMatchObject({ role: 'admin' });
  });

  test.each(removals)('survives when six try %s %j at once', async (method, body) => {
    const admins = await onlyAdmins(6);
    const outcomes = await Promise.all(
      admins.map((each) => each.outcome(method, pathOf(each), body)),
    );
    expect(outcomes.sort()).toEqual(['last-admin', 'ok', 'ok', 'ok', 'ok', 'ok']);
  });
});

describe('sessions', () => {
  test('revoking one ends its sockets and leaves the other', async () => {
    const [laptop, phone] = await onTwoDevices();
    const host = await (await Lesson.open(laptop)).host();
    const sockets = [await staffSocket(laptop), await staffSocket(phone)];
    const sessions = `${pathOf(laptop)}/sessions`;
    const { items } = await admin.get(sessions);
    expect(items.map(({ userAgent }) => userAgent)).toEqual(['phone', 'laptop']);

    await admin.delete(`${sessions}/${items[1].id}`);
    expect(await host.next('seat:closed')).toEqual({ reason: 'signed-out' });
    await sockets[0].next('disconnect');
    expect([await whoIs(laptop), await whoIs(phone)]).toEqual(['signed-out', 'ok']);

    await admin.delete(sessions);
    await sockets[1].next('disconnect');
    expect(await whoIs(phone)).toBe('signed-out');
  });
});

describe('passwords', () => {
  test('a reset link replaces the one before, and signs the teacher out elsewhere', async () => {
    const teacher = await school.teacher();
    const first = await admin.post(`${pathOf(teacher)}/password-link`);
    const second = await admin.post(`${pathOf(teacher)}/password-link`);
    expect([await redeem(first.url), await redeem(second.url)]).toEqual(['link-expired', 'ok']);
    expect(await whoIs(teacher)).toBe('signed-out');
  });

  test("changing one's own needs the current one, and signs out other devices", async () => {
    const [laptop, phone] = await onTwoDevices();
    const change = (currentPassword) =>
      laptop.outcome('POST', '/api/auth/password', {
        currentPassword,
        password: 'another long one',
      });

    expect(await change('a guess')).toBe('wrong-credentials');
    expect(await whoIs(phone)).toBe('ok');
    expect(await change(password)).toBe('ok');
    expect([await whoIs(laptop), await whoIs(phone)]).toEqual(['ok', 'signed-out']);
    expect(await logIn(laptop.user.email, password)).toBe('wrong-credentials');
    expect(await logIn(laptop.user.email, 'another long one')).toBe('ok');
  });
});
