import { createHmac } from 'node:crypto';
import { CHECK_LIMITS, CHECK_NAMESPACE, SIGNALLING } from '@puckroom/protocol';
import { afterAll, describe, expect, test } from 'vitest';
import { claimPort } from '../src/common/ports';
import { readSettings } from '../src/settings/settings';
import { Client } from './harness/client';
import { openSchool } from './harness/school';

const SECRET = 'a secret for the test';
const nowhere = `turn:127.0.0.1:${await claimPort(0, '127.0.0.1')}?transport=tcp`;
const school = await openSchool({
  PUCKROOM_TURN_URLS: 'turn:rooms.test, turns:rooms.test:443',
  PUCKROOM_TURN_SECRET: SECRET,
  PUCKROOM_TURN_SELF_TEST_URL: nowhere,
  PUCKROOM_TRUST_PROXY: '127.0.0.1',
});
afterAll(school.close);

function read({ iceServers: [stun, { urls, username, credential }] }) {
  expect([stun.urls, urls]).toEqual([
    ['stun:rooms.test:3478'],
    ['turn:rooms.test', 'turns:rooms.test:443'],
  ]);
  expect(credential).toBe(createHmac('sha1', SECRET).update(username).digest('base64'));
  const [expiry, holder] = username.split(':');
  return { holder, expiry: Number(expiry), secondsLeft: expiry - Date.now() / 1000 };
}

async function discover(client) {
  await client.send(SIGNALLING.discover, {});
  return read((await client.next(SIGNALLING.discover)).discoveryData);
}

test("a student's credentials name their seat, last an hour, and are new for each peer", async () => {
  const ada = await (await school.lesson()).join('Ada');
  const first = await discover(ada);
  expect(first.holder).toBe(ada.id);
  expect(first.secondsLeft).toBeCloseTo(3600, -2);
  const renewed = async () => (await discover(ada)).expiry;
  await expect.poll(renewed, { interval: 500 }).toBeGreaterThan(first.expiry);
});

test("each of a host's peers has a quota of its own", async () => {
  const host = await (await school.lesson()).host();
  expect((await discover(host)).holder).not.toBe((await discover(host)).holder);
});

test('the health route reports a broken relay, and stays ready', async () => {
  expect(await school.stranger().get('/api/health')).toEqual({
    status: 'ok',
    relay: { status: 'failing', problem: expect.stringContaining('No relay at 127.0.0.1') },
  });
});

test.each([
  [{ PUCKROOM_TURN_URLS: 'rooms.test', PUCKROOM_TURN_SECRET: SECRET }, /"rooms.test" is not an/],
  [{ PUCKROOM_TURN_URLS: 'turn:rooms.test' }, /together with PUCKROOM_TURN_SECRET/],
  [{ PUCKROOM_RELAY_ONLY: 'maybe' }, /PUCKROOM_RELAY_ONLY: must be true or false/],
])('the setting %o is refused by name', (env, message) => {
  expect(() => readSettings(env)).toThrow(message);
});

describe('the network check', () => {
  const from = (address) => school.stranger({ 'x-forwarded-for': address });
  const device = async (pair) => {
    const client = new Client(school.url + CHECK_NAMESPACE, { auth: { pair: pair.repeat(32) } });
    await client.next('connect');
    return client;
  };

  test('gives credentials that last a minute, and only so many to one address', async () => {
    const { ice } = await from('192.0.2.1').post('/api/check');
    expect(read(ice).secondsLeft).toBeGreaterThan(30);
    expect(read(ice).secondsLeft).toBeLessThanOrEqual(60);

    const ask = (address) => from(address).outcome('POST', '/api/check');
    const outcomes = await Promise.all(Array(CHECK_LIMITS.checks.count).fill('192.0.2.1').map(ask));
    expect(outcomes.filter((outcome) => outcome !== 'ok')).toEqual(['rate-limited']);
    expect(await ask('192.0.2.2')).toBe('ok');
  });

  test('passes signals only within a pair', async () => {
    const [one, partner, stranger] = await Promise.all(['a', 'a', 'b'].map(device));
    const offer = { type: 'offer', sdp: 'v=0' };
    one.socket.emit('check:signal', offer);
    expect(await partner.next('check:signal')).toEqual(offer);
    await stranger.socket.emitWithAck('check:ping');
    expect(stranger.log).toEqual([{ event: 'connect' }]);
  });

  test.each([
    ['too large a signal', 1, { type: 'offer', sdp: 'x'.repeat(5_000) }],
    ['too many', CHECK_LIMITS.messagesPerSocket + 1, { type: 'offer', sdp: '' }],
  ])('closes a socket that sends %s', async (_, count, signal) => {
    const client = await device('c');
    for (let sent = 0; sent < count; sent++) client.socket.emit('check:signal', signal);
    expect(await client.next('disconnect')).toBe('io server disconnect');
  });
});
