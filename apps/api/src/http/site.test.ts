import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardText } from '../../test/harness/awkward-text';
import { readSettings } from '../settings/settings';
import { Site } from './site';

const site = new Site(readSettings({ PUCKROOM_TRUST_PROXY: '10.0.0.0/24' }));
const request = (remoteAddress, headers = {}) => ({ socket: { remoteAddress }, headers });

test.for([
  ['10.0.0.2', '192.0.2.7', '192.0.2.7'],
  ['::ffff:10.0.0.2', 'forged, 192.0.2.7', '192.0.2.7'],
  ['::ffff:192.0.2.9', '192.0.2.7', '192.0.2.9'],
  ['10.0.0.2', '::1', '0:0:0:0'],
  ['10.0.0.2', '2001:db8:0:1:a::1', '2001:db8:0:1'],
  ['10.0.0.2', '2001:db8::b', '2001:db8:0:0'],
])('a request from %s, forwarded for %s, counts as %s', ([peer, forwarded, network]) => {
  expect(site.clientNetwork(request(peer, { 'x-forwarded-for': forwarded }))).toBe(network);
});

test('a LAN address is its own origin, and is the one to share', () => {
  const onLan = request('192.168.1.9', {
    host: '192.168.1.5:3000',
    origin: 'http://192.168.1.5:3000',
  });
  expect(site.acceptsOrigin(onLan)).toBe(true);
  expect(site.isHttps(onLan)).toBe(false);
  expect(site.sharedOrigin(onLan)).toBe('http://192.168.1.5:3000');
});

test('the scheme and host that a trusted proxy forwards are believed', () => {
  const headers = {
    host: 'app:3000',
    'x-forwarded-host': 'rooms.test',
    'x-forwarded-proto': 'https',
  };
  expect(site.sharedOrigin(request('10.0.0.2', headers))).toBe('https://rooms.test');
  expect(site.sharedOrigin(request('192.0.2.9', headers))).toBe('http://app:3000');
});

test('any headers give a bare origin to share, and let no other site in', () => {
  const text = fc.oneof(
    awkwardText,
    fc.domain(),
    fc.webUrl(),
    fc.webAuthority({ withUserInfo: true, withPort: true }),
  );
  const sent = fc.record(
    { host: text, 'x-forwarded-host': text, 'x-forwarded-proto': text },
    { requiredKeys: [] },
  );
  const property = fc.property(sent, (headers) => {
    const forged = request('10.0.0.2', { ...headers, origin: 'https://elsewhere.test' });
    expect(site.sharedOrigin(forged)).toMatch(/^https?:\/\/[\w.:[\]-]+$/);
    expect(site.acceptsOrigin(forged)).toBe(false);
  });
  fc.assert(property, { seed: 7 });
});

test('any IPv6 address counts as its first four groups, however it is shortened', () => {
  const group = fc.oneof(
    fc.constant('0'),
    fc.nat(0xfffe).map((value) => value.toString(16)),
  );
  const property = fc.property(fc.array(group, { minLength: 8, maxLength: 8 }), (groups) => {
    const shortened = new URL(`http://[${groups.join(':')}]`).hostname.slice(1, -1);
    expect(site.clientNetwork(request(shortened))).toBe(groups.slice(0, 4).join(':'));
  });
  fc.assert(property, { seed: 7 });
});
