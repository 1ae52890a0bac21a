import { isIPv6 } from 'node:net';
import {
  checkSetupSchema,
  isErrorBody,
  parseTurnUrl,
  PuckroomError,
  type CheckSetup,
  type RelayHealth,
} from '@puckroom/protocol';
import type { Settings } from '../settings/settings';
import { testRelay } from '../turn/relay-test';
import { about, causeOf, TIMEOUT_MS, type Finding } from './finding';

const server = about('Server');

/**
 * The running server, and every way to its relay. The relay's addresses and credentials come from
 * the server, so what is tested is what browsers are given.
 */
export async function examineServer({ host = 'localhost', port }: Settings): Promise<Finding[]> {
  const origin = `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  let setup: CheckSetup;
  try {
    const signal = AbortSignal.timeout(2 * TIMEOUT_MS);
    const response = await fetch(`${origin}/api/check`, { method: 'POST', signal });
    if (!response.ok) throw new Error(`status ${response.status}`);
    setup = checkSetupSchema.parse(await response.json());
  } catch (error) {
    return [server('FAIL', `Puckroom does not answer at ${origin} (${causeOf(error)}).`)];
  }

  const relays = setup.ice.iceServers.flatMap(({ urls, username = '', credential = '' }) =>
    urls
      .flatMap((url) => parseTurnUrl(url) ?? [])
      .map(async (address) => {
        const health = await testRelay(address, { username, credential });
        return describe(`Relay over ${address.transport.toUpperCase()}`, health);
      }),
  );
  return [
    await examineReadiness(origin),
    describe('Relay self-test', setup.relay),
    ...(await Promise.all(relays)),
  ];
}

async function examineReadiness(origin: string): Promise<Finding> {
  try {
    const response = await fetch(`${origin}/api/health`, {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const body: unknown = await response.json();
    if (isErrorBody(body)) throw PuckroomError.from(body);
    return server('ok', `It answers at ${origin}.`);
  } catch (error) {
    return server('FAIL', `It answers at ${origin}, but is not ready: ${causeOf(error)}`);
  }
}

function describe(subject: string, health: RelayHealth): Finding {
  const relay = about(subject);
  switch (health.status) {
    case 'ok':
      return relay('ok', `Data went through and back in ${Math.max(health.rttMs, 1)} ms.`);
    case 'failing':
      return relay('FAIL', health.problem);
    case 'off':
      return relay('warn', 'There is no relay, so students with no direct path use the socket.');
  }
}
