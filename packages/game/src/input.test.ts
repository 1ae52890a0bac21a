import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inputOf, STAGE } from '../test/fixtures';
import { decodeInput } from './input';

it('carries every control', () => {
  const input = {
    pointer: { x: 15.123, y: 0.5 },
    pressed: true,
    seen: { body: 'big-coral', at: { x: -0.25, y: 0.125 } },
    strength: 'strong',
    slingshot: true,
    move: { x: -1, y: 0 },
    aim: { x: 0, y: 1 },
    buttons: 5,
  };
  expect(decodeInput(inputOf(input), STAGE)).toEqual(input);
});

it('makes either nothing or input within bounds of any bytes', () => {
  const wellFormed = fc
    .uint8Array({ minLength: 10, maxLength: 60, size: 'max' })
    .map((bytes) => bytes.with(0, bytes[0] % 32));
  const property = fc.property(fc.oneof(fc.uint8Array(), wellFormed), (bytes) => {
    const input = decodeInput(bytes, STAGE);
    const fits = bytes.length === 10 || (bytes.length > 14 && bytes.length <= 54);
    if (!fits) expect(input).toBeNull();
    if (!input) return;
    expect(input.pointer?.x ?? 0).toBeLessThanOrEqual(STAGE.width);
    expect(input.pointer?.y ?? 0).toBeLessThanOrEqual(STAGE.height);
    for (const { x, y } of [input.move, input.aim]) expect(Math.hypot(x, y)).toBeLessThan(1.000001);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
