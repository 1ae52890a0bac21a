import { LIMITS, PuckroomError, seatNameSchema } from '@puckroom/protocol';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardText } from '../../test/harness/awkward-text';
import { NameMatcher } from '../reports/name-matcher';
import { withSeatNames } from './class-names';
import { nameKey } from './name-key';
import { maskProfanity } from './profanity';
import { assertAcceptable, legibleName } from './typed-names';

function accept(typed) {
  const name = legibleName(typed);
  assertAcceptable(name, 'Maria Okafor');
  return name;
}

const list = (text) => text.split(', ');

describe('a typed name', () => {
  test.for([
    ...list(
      'Dickson, Cassandra, Hancock, Phuc, Phúc, Bích, Analise, Anaïs, Kshitij, Shital, Titus',
    ),
    ...list('Pornchai, Sexton, Cumberbatch, Cummings, Fagan, Assad, Fukuda, Yamashita, Van Dyke'),
    ...list(
      "Arsenio, Nigel, Penistone, Cockburn, O'Connor, Anne-Marie, McDonald, Maria, Chidi Okafor",
    ),
    ...list(
      'Анна, محمد, 李明, さくら, Νίκος, שרה, สมชาย, अर्जुन, Student 455, A, Zoë 🚀, Drew Okafor',
    ),
    'علی\u200cرضا',
    'ශ්\u200dරී',
  ])('%s passes unchanged', (name) => expect(accept(name)).toBe(name));

  test.for([
    ...list(
      'fuck, FUUUCK, f u c k, s.h.i.t, sh1t, $hit, a$$, ѕhіt, ｆｕｃｋ, fück, BigDick, xXpenisXx',
    ),
    ...list(
      'dickhead, motherfucker, shit69, Sam the b1tch, wanker, ..., Teacher, The Teacher, admin1',
    ),
    ...list('maria okafor, Mаriа Оkafor, María Okafor, Maria Okafor 2, Mrs Okafor, Dr. M. Okafor'),
    'fu\u200dck',
    '\u3164\u2800',
    `Z${'\u0336'.repeat(20)}`,
  ])('%s is refused', (name) => {
    expect(() => accept(name)).toThrow(expect.objectContaining({ code: 'name-refused' }));
  });

  test('loses what is invisible or reverses the text', () => {
    expect(accept('\u202eS\u200ca\u00adm \u200b')).toBe('Sam');
  });
});

describe('two names', () => {
  test.for([
    ['Bill', 'BiII'],
    ['Tom', 'T0m'],
    ['Анна', 'АННА'],
    ['Kate', 'Κаtе'],
    ['Mary Ann', 'mary-ann'],
    ['José', 'Jose\u0301'],
  ])('%s and %s are the same', ([a, b]) => expect(nameKey(a)).toBe(nameKey(b)));

  test.for([
    ['Ian', 'Lan'],
    ['Lê', 'Le'],
    ['Анна', 'Anna'],
    ['Student 1', 'Student 11'],
    ['कमल', 'कमला'],
  ])('%s and %s differ', ([a, b]) => expect(nameKey(a)).not.toBe(nameKey(b)));
});

test('chat keeps the words of a physics lesson, and masks only the swearing', () => {
  const lesson = 'Assume the mass passes: class analysis of cumulative pucks, 2 * 3 = 6, x y z!';
  expect(maskProfanity(lesson)).toBe(lesson);
  expect(maskProfanity('Oh shit! This fucking spring')).toBe('Oh ***! This *** spring');
});

describe('any text', () => {
  const seeded = { seed: 7, numRuns: 300 };
  const lines = awkwardText.map((text) => seatNameSchema.safeParse(text).data).filter(Boolean);

  test('is refused as a name, or is one that can be read, compared and typed again', () => {
    const property = fc.property(lines, (typed) => {
      let name;
      try {
        name = accept(typed);
      } catch (error) {
        expect(error).toBeInstanceOf(PuckroomError);
        return;
      }
      expect(nameKey(name)).not.toBe('');
      expect(nameKey(accept(name))).toBe(nameKey(name));
    });
    fc.assert(property, seeded);
  });

  test('leaves the swearing after it masked', () => {
    fc.assert(
      fc.property(awkwardText, (text) => {
        expect(maskProfanity(`${text} wanker`)).toMatch(/ \*{3}$/);
      }),
      seeded,
    );
  });

  test('on a class list gets a seat name of its own, which finds no other student', () => {
    const listed = fc
      .tuple(lines, fc.integer({ min: 1, max: 3 }))
      .map(([line, times]) => `A${line} `.repeat(times).trim());
    const property = fc.property(fc.array(listed, { maxLength: 4 }), (names) => {
      const students = withSeatNames([...names, ...names.slice(1)].map((name) => ({ name })));
      expect(new Set(students.map(({ seatName }) => nameKey(seatName))).size).toBe(students.length);
      const matcher = new NameMatcher(students);
      for (const student of students) {
        expect(student.seatName.length).toBeLessThanOrEqual(LIMITS.seatNameLength);
        expect([student, undefined]).toContain(matcher.match(student.name));
      }
    });
    fc.assert(property, seeded);
  });
});
