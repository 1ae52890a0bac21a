import fc from 'fast-check';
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

test('any text is refused, or is a line that reads the same when it is sent again', () => {
  const unit = fc.oneof(
    fc.constantFrom(' ', '\n', '\0', '\u0301', '\ud800', 'e'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  const schema = lineSchema(10);
  const lines = fc
    .sample(fc.string({ unit }), { seed: 7, numRuns: 500 })
    .flatMap((text) => schema.safeParse(text).data ?? []);
  expect(lines.length).toBeGreaterThan(50);
  for (const line of lines) {
    expect(schema.parse(line)).toBe(line);
    expect(line).not.toMatch(/[\p{Cc}\p{Cs}]|^ | $| {2}/u);
  }
});
