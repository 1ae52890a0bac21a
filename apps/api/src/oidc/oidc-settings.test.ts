import { expect, test } from 'vitest';
import { readSettings } from '../settings/settings';

const env = {
  PUCKROOM_OIDC_ISSUER: 'https://accounts.google.com',
  PUCKROOM_OIDC_CLIENT_ID: 'id',
  PUCKROOM_OIDC_CLIENT_SECRET: 'secret',
  PUCKROOM_OIDC_DOMAINS: 'School.test, @staff.school.test',
};

test('is off unless it is set', () => expect(readSettings({}).oidc).toBeUndefined());

test('names the provider, and reads domains however they are written', () => {
  const domains = ['school.test', 'staff.school.test'];
  expect(readSettings(env).oidc).toMatchObject({ provider: 'Google', domains });
});

test.each([
  ['PUCKROOM_OIDC_DOMAINS', '', 'must be set'],
  ['PUCKROOM_OIDC_DOMAINS', '*', 'must list domains'],
  ['PUCKROOM_OIDC_ISSUER', 'accounts', 'must be an address'],
  ['PUCKROOM_OIDC_ISSUER', 'http://id.school.test', 'must start with https'],
  ['PUCKROOM_OIDC_ISSUER', 'https://login.microsoftonline.com/common/v2.0', 'must name your own'],
])('refuses %s=%s', (name, value, fault) => {
  expect(() => readSettings({ ...env, [name]: value })).toThrow(`${name}: ${fault}`);
});
