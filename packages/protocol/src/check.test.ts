import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTurnUrl } from './check';

const SEEDED = { seed: 7, numRuns: 1000 };

test('any text is no TURN address, or one that means the same when written out in full', () => {
  const oneOf = (...texts) => fc.constantFrom(...texts);
  const nearly = fc
    .tuple(
      oneOf('turn:', 'turns:', 'TURN:', 'stun:', 'turn://', ''),
      fc.oneof(oneOf('rooms.test', '[::1]', '::1', '[', 'a@b', ''), fc.string({ unit: 'binary' })),
      oneOf('', '', ':', ':0', ':443', ':65536', ':-1', ':1e3'),
      oneOf('', '', '?transport=udp', '?transport=tcp', '?transport=', '\n'),
    )
    .map((parts) => parts.join(''));

  const addresses = fc.sample(nearly, SEEDED).flatMap((text) => parseTurnUrl(text) ?? []);
  expect(addresses.length).toBeGreaterThan(10);
  for (const { transport, host, port } of addresses) {
    const [scheme, carrier] = transport === 'tls' ? ['turns', 'tcp'] : ['turn', transport];
    const inFull = `${scheme}:${host}:${port}?transport=${carrier}`;
    expect(parseTurnUrl(inFull)).toEqual({ transport, host, port });
    expect(port >= 1 && port <= 65_535).toBe(true);
  }
});
