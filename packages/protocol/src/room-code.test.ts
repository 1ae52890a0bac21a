import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lookupRequestSchema } from './http/rooms';
import { ROOM_CODE_ALPHABET, ROOM_CODE_LENGTH } from './room-code';

const typedRoomCodeSchema = lookupRequestSchema.shape.code;
const SEEDED = { seed: 7, numRuns: 500 };

test('a code is read whatever its case and width, and whatever is typed between its letters', () => {
  const letter = fc.record({
    plain: fc.constantFrom(...ROOM_CODE_ALPHABET),
    style: fc.constantFrom(
      (plain) => plain,
      (plain) => plain.toLowerCase(),
      (plain) => String.fromCharCode(plain.charCodeAt(0) + 0xfee0),
    ),
    gap: fc.constantFrom('', ' ', '-', '\u2013', '\u00a0', '\u200b', '\n'),
  });
  const length = { minLength: ROOM_CODE_LENGTH, maxLength: ROOM_CODE_LENGTH };
  fc.assert(
    fc.property(fc.array(letter, length), (letters) => {
      const typed = letters.map(({ plain, style, gap }) => style(plain) + gap).join('');
      expect(typedRoomCodeSchema.parse(typed)).toBe(letters.map(({ plain }) => plain).join(''));
    }),
    SEEDED,
  );
});

test('any other text is refused, or read as a code without gaps', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 40 }), (typed) => {
      expect(typedRoomCodeSchema.safeParse(typed).data ?? 'refused').toMatch(/^[^\s-]+$/);
    }),
    SEEDED,
  );
});
