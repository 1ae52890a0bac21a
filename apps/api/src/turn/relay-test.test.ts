import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { freePort } from '../../../../infra/setup/ports.js';
import { findProgram, ROOT } from '../../../../infra/setup/project.js';
import { Allocation } from './allocation';
import { issueCredentials } from './credentials';
import { testRelay } from './relay-test';
import { decode, decodeEndpoint, errorCodeOf } from './stun';

const SECRET = 'a secret for the test';
const host = '127.0.0.1';
const LOOPBACK = '--allow-loopback-peers';
const credentials = (lifetimeS = 60) => issueCredentials(SECRET, 'a-seat', lifetimeS);

/** The shipped configuration on loopback, with some options changed. */
async function startCoturn(...options) {
  const port = await freePort(host);
  const TMPDIR = mkdtempSync(join(tmpdir(), 'puckroom-coturn-'));
  const env = { ...process.env, TMPDIR, TURN_SECRET: SECRET, TURN_RELAY_IP: host, TURN_PORT: port };
  const coturn = spawn('sh', ['infra/coturn/start.sh', ...options], {
    cwd: ROOT,
    env,
    stdio: 'ignore',
  });
  onTestFinished(async () => {
    coturn.kill('SIGKILL');
    await once(coturn, 'exit');
    rmSync(TMPDIR, { recursive: true });
  });
  const address = { transport: 'tcp', host, port };
  const visitor = issueCredentials(SECRET, 'another-seat', 60);
  const knock = async () =>
    (await Allocation.open(address, visitor, AbortSignal.timeout(5_000))).close();
  await vi.waitFor(knock, { timeout: 20_000 });
  return address;
}

describe.runIf(process.env.CI || findProgram('turnserver'))(
  'the relay test, on real coturn',
  () => {
    it('passes over TCP and UDP, and gives its allocations back', async () => {
      const address = await startCoturn(LOOPBACK, '--user-quota=2');
      for (const transport of ['tcp', 'udp', 'udp']) {
        const verdict = () => testRelay({ ...address, transport }, credentials());
        await expect
          .poll(verdict, { timeout: 20_000, interval: 500 })
          .toMatchObject({ status: 'ok' });
      }
    });

    it.each([
      [
        'the deny list covers the relay itself',
        [],
        /own address\. Set allowed-peer-ip=127\.0\.0\.1/,
      ],
      [
        'the allow list covers its neighbours',
        [LOOPBACK, '--allowed-peer-ip=127.0.0.0-127.0.0.255'],
        /relays to other machines/,
      ],
      [
        'it advertises an address that is not its own',
        [LOOPBACK, '--external-ip=127.0.0.9', '--allowed-peer-ip=127.0.0.9'],
        /Remove external-ip/,
      ],
      ['the quota is used up', [LOOPBACK, '--user-quota=1'], /Raise user-quota/],
    ])('names the setting when %s', async (_, options, problem) => {
      const verdict = await testRelay(await startCoturn(...options), credentials());
      expect(verdict).toEqual({ status: 'failing', problem: expect.stringMatching(problem) });
    });

    it('names the secret when it differs', async () => {
      const verdict = await testRelay(await startCoturn(), issueCredentials('other', 'a-seat', 60));
      expect(verdict.problem).toContain('PUCKROOM_TURN_SECRET');
    });

    it('finds that a relay in use outlives its credentials', async () => {
      const address = await startCoturn(LOOPBACK);
      const brief = credentials(3);
      const relay = await Allocation.open(address, brief, AbortSignal.timeout(30_000));
      onTestFinished(() => relay.close());

      const verdict = () => testRelay(address, brief);
      await expect
        .poll(verdict, { timeout: 20_000, interval: 500 })
        .toHaveProperty('problem', expect.stringContaining('credentials'));
      await expect(relay.permit(relay.endpoint)).resolves.toBeUndefined();
    });
  },
);

it('says where it looked when there is no TURN server', async () => {
  const port = await freePort(host);
  const verdict = await testRelay({ transport: 'udp', host, port }, credentials(), 500);
  expect(verdict.problem).toContain(`No relay at ${host}:${port} over UDP`);
});

it('reads any bytes behind a STUN header without throwing', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 64 }), (body) => {
    const header = Buffer.from(`010100002112a442${'00'.repeat(12)}`, 'hex');
    header.writeUInt16BE(body.length, 2);
    const [message, rest] = decode(Buffer.concat([header, body, Buffer.from('next')]));
    errorCodeOf(message);
    message.attributes.forEach(decodeEndpoint);
    expect(rest.toString()).toBe('next');
  });
  fc.assert(property, { seed: 1 });
});
