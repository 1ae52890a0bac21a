import { expect, test } from 'vitest';
import { SequenceGate } from './sequence-gate';

test('a sender that started counting again is heard after half a second', () => {
  const gate = new SequenceGate();
  expect(gate.admits(9_000, 0)).toBe(true);
  expect(gate.admits(1, 100)).toBe(false);
  expect(gate.admits(2, 500)).toBe(true);
  expect(gate.admits(3, 510)).toBe(true);
});
