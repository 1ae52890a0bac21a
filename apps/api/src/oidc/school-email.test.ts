import { expect, test } from 'vitest';
import { schoolEmail } from './school-email';

const google = { issuer: 'https://accounts.google.com/', domains: ['school.test'] };
const claims = { email: 'noor@school.test', email_verified: true };

test('takes a Google account that the school manages', () => {
  expect(schoolEmail({ ...claims, hd: 'school.test' }, google)).toBe('noor@school.test');
});

test.each([undefined, 'other.test'])('refuses a Google account whose hd is %s', (hd) => {
  expect(() => schoolEmail({ ...claims, hd }, google)).toThrow('not a school account');
});
