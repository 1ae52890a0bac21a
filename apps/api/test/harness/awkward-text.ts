import fc from 'fast-check';

const PIECES = [
  ...Array.from('\0\\\'"%_*([.$ -,1I\u0301\u200d\u202e\u3164ßİǅﷺͺ😀'),
  '\ud800',
  'Sam',
  'shit',
  '__proto__',
];

/** What breaks queries, patterns and the comparing of names, mixed with any other characters. */
export const awkwardText = fc.string({
  unit: fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...PIECES) },
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
});
