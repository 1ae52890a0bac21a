import { CLIENT_EVENTS, PuckroomError } from '@puckroom/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EventGuard } from './event-guard';

const FIELDS = ['id', 'seatId', 'target', 'text', 'game', 'scene', 'frame', 'type', '__proto__'];
const payloads = fc.anything({
  key: fc.constantFrom(...FIELDS),
  values: [
    fc.jsonValue({ maxDepth: 1 }),
    fc.string({ unit: 'binary' }),
    fc.uuid(),
    fc.uint8Array({ maxLength: 200, size: 'max' }),
  ],
});

test.for(Object.keys(CLIENT_EVENTS))('any payload of %s passes, or gets a refusal', (event) => {
  const [role] = Object.keys(CLIENT_EVENTS[event].rates);
  fc.assert(
    fc.property(payloads, (payload) => {
      try {
        new EventGuard(role).check(event, [payload]);
      } catch (error) {
        expect(error).toBeInstanceOf(PuckroomError);
        expect(['invalid-payload', 'too-large']).toContain(error.code);
        return;
      }
      expect(CLIENT_EVENTS[event].schema.safeParse(payload).success).toBe(true);
    }),
    { seed: 7, numRuns: 100 },
  );
});
