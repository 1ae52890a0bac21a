import { expect, test } from 'vitest';
import { NameMatcher } from './name-matcher';

const names = [
  'Zoë Müller',
  'Sam Lee',
  'Sam Leeson',
  'Sam Roy',
  'Mary-Jo O’Neil',
  '李明',
  'Ali Can',
  'Ali Can',
];
const matcher = new NameMatcher(names.map((name) => ({ name })));

test.for([
  ['zoe', 'Zoë Müller'],
  ['MULLER, Zoe', 'Zoë Müller'],
  ['Sam R.', 'Sam Roy'],
  ['sam lee', 'Sam Lee'],
  ['Mary Jo', 'Mary-Jo O’Neil'],
  ['李 明', '李明'],
])('"%s" is %s', ([typed, name]) => {
  expect(matcher.match(typed)?.name).toBe(name);
});

test.for(['Sam', 'Sam L', 'Ali Can', 'Zo', 'Zoe K', 'Zoe 2', 'Zoe M M', '...'])(
  '"%s" is no one for certain',
  (typed) => {
    expect(matcher.match(typed)).toBeUndefined();
  },
);
