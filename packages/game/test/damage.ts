import fc from 'fast-check';

const VALUES = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.double(),
  fc.constantFrom('__proto__', 0, -1, 1e9, []),
);

/** JSON text with any one of its values, however deep, swapped for another. */
export const withValueSwapped = (texts) =>
  fc.tuple(texts, fc.noBias(fc.nat()), VALUES).map(([text, at, value]) => {
    let count = 0;
    JSON.parse(text, (_, kept) => (count++, kept));
    let left = at % count;
    return JSON.stringify(JSON.parse(text, (_, kept) => (left-- ? kept : value)));
  });
