import { expect, test } from 'vitest';
import { normalizeRoomCode } from './room-code';
import { lineSchema } from './text';

test.each(['cdf-hjk', ' CDF HJK ', 'CDF–HJK', 'ＣＤＦＨＪＫ', 'CDF\u200bHJK'])(
  'the code typed as %j is CDFHJK',
  (typed) => expect(normalizeRoomCode(typed)).toBe('CDFHJK'),
);

test('a line is composed, trimmed and single-spaced', () => {
  expect(lineSchema(10).parse('  Zoe\u0308 \t\n B ')).toBe('Zoë B');
});

test.each(['', '   ', 'a\u0000b', '\ud800', 'far too long a line'])('%j is not a line', (text) => {
  expect(lineSchema(10).safeParse(text).success).toBe(false);
});
