import { expect, test } from 'vitest';
import { readSettings } from '../settings/settings';
import { Site } from './site';

const site = new Site(readSettings({ PUCKROOM_TRUST_PROXY: '10.0.0.0/24' }));
const request = (remoteAddress, headers = {}) => ({ socket: { remoteAddress }, headers });

test.for([
  ['10.0.0.2', '192.0.2.7', '192.0.2.7'],
  ['::ffff:10.0.0.2', 'forged, 192.0.2.7', '192.0.2.7'],
  ['192.0.2.9', '192.0.2.7', '192.0.2.9'],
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
