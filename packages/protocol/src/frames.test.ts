import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeFrame, encodeFrame, FRAME_KINDS, isNewerSequence, nextSequence } from './frames';

const seeded = { seed: 1 };
const sequences = fc.nat(0xffff);

test('a frame decodes to what was encoded', () => {
  const kinds = fc.constantFrom(...FRAME_KINDS);
  fc.assert(
    fc.property(kinds, sequences, fc.uint8Array(), (kind, sequence, payload) => {
      expect(decodeFrame(encodeFrame(kind, sequence, payload))).toEqual({
        kind,
        sequence,
        payload,
      });
    }),
    seeded,
  );
});

test('any bytes are a frame that encodes back to them, or are null', () => {
  fc.assert(
    fc.property(fc.uint8Array({ max: 6 }), (bytes) => {
      const frame = decodeFrame(bytes);
      if (frame) expect(encodeFrame(frame.kind, frame.sequence, frame.payload)).toEqual(bytes);
      else expect(bytes.length < 3 || bytes[0] >= FRAME_KINDS.length).toBe(true);
    }),
    seeded,
  );
});

test.each([0, 1000, 0xffff])('the number after %i is newer, and not the reverse', (sequence) => {
  expect(isNewerSequence(nextSequence(sequence), sequence)).toBe(true);
  expect(isNewerSequence(sequence, nextSequence(sequence))).toBe(false);
  expect(isNewerSequence(sequence, sequence)).toBe(false);
});
