import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodePicture, encodePicture } from './picture';

test('any bytes are null, or a picture that encodes back to the same picture', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 12 }), (bytes) => {
      const picture = decodePicture(Uint8Array.of(0, ...bytes).subarray(1));
      if (picture) expect(decodePicture(encodePicture(picture))).toEqual(picture);
      else expect(bytes.length).toBeLessThan(6);
    }),
    { seed: 1 },
  );
});
