import { expect, test } from 'vitest';
import { afterSignIn } from './after-sign-in';

const from = (next) => afterSignIn(`https://rooms.test/login/?next=${encodeURIComponent(next)}`);

test('returns to the page that asked for the sign-in', () => {
  expect(from('/host/?room=1')).toBe('https://rooms.test/host/?room=1');
});

test.each(['//other.test/', '/\\other.test', 'https://other.test/', 'javascript:1', 'http://['])(
  'does not follow %s',
  (next) => expect(from(next)).toBe('/dashboard/'),
);
