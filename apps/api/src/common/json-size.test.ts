import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonSize } from './json-size';

test('the size of any JSON value is that of its text', () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 6, stringUnit: 'binary' }), (value) => {
    expect(jsonSize(value)).toBe(Buffer.byteLength(JSON.stringify(value)));
  });
  fc.assert(property, { seed: 1 });
});

test('binary parts count by their length', () => {
  expect(jsonSize({ a: new Uint8Array(100) })).toBe('{"a":}'.length + 100);
});
