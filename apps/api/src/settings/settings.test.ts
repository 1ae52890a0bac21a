import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardText } from '../../test/harness/awkward-text';
import { OperatorError } from '../common/operator-error';
import { readSettings } from './settings';

const OWN =
  'DRAIN_SECONDS ADMIN_EMAIL ADMIN_PASSWORD TRUST_PROXY TREE_K LOG_LEVEL METRICS_PORT METRICS_TOKEN TURN_URLS TURN_SELF_TEST_URL RELAY_ONLY OIDC_ISSUER OIDC_DOMAINS';
const NAMES = [
  'PORT',
  'PUBLIC_URL',
  'DATABASE_URL',
  'REDIS_URL',
  ...OWN.split(' ').map((name) => `PUCKROOM_${name}`),
];

test.for(NAMES)('any value of %s is taken, or refused in words for the operator', (name) => {
  const starts = fc.constantFrom('', '', '1', 'https://', 'redis://', 'turn:', '10.0.0.0/');
  const property = fc.property(starts, awkwardText, (start, rest) => {
    try {
      readSettings({ [name]: start + rest });
    } catch (error) {
      expect(error).toBeInstanceOf(OperatorError);
      expect(error.message).toMatch(/^[A-Z_]+: /);
    }
  });
  fc.assert(property, { seed: 7 });
});
