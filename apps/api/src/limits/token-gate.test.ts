import { PuckroomError } from '@puckroom/protocol';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RateLimits } from './rate-limits';
import { FREE_WRONG_TOKENS, TokenGate } from './token-gate';

test('a flood of wrong tokens is looked up slowly, and holds up no familiar token or other address', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const gate = new TokenGate({ clientNetwork: ({ address }) => address }, new RateLimits({}));
  const good = new Set(['issued', 'used', 'revoked', 'new']);
  let lookUps = 0;
  const pass = (token, address = 'school') =>
    gate
      .pass({ address }, token, async () => {
        lookUps += 1;
        if (!good.has(token)) throw new PuckroomError('signed-out');
        return { code: 'ok' };
      })
      .catch((error) => error)
      .then(({ code }) => code);
  gate.expect('issued');
  await Promise.all([pass('used'), pass('revoked')]);
  good.delete('revoked');

  const flood = Promise.all(Array.from({ length: 2000 }, (_, n) => pass(`wrong ${n}`)));
  await vi.advanceTimersByTimeAsync(3000);
  expect(lookUps).toBeLessThan(FREE_WRONG_TOKENS.count + 256 + 3 * 100 + 10);
  // The clock stands still, so whatever had to wait would never be answered.
  const others = [pass('issued'), pass('used'), pass('new', 'home'), pass('revoked')];
  expect(await Promise.all(others)).toEqual(['ok', 'ok', 'ok', 'signed-out']);

  await vi.advanceTimersByTimeAsync(30_000);
  expect(new Set(await flood)).toEqual(new Set(['signed-out']));
});
