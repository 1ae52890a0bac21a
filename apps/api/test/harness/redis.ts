import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { claimPort } from '../../src/common/ports';

/** A real Redis on loopback, which keeps nothing when it stops. It ends with the test. */
export async function startRedis() {
  const port = await claimPort(0, '127.0.0.1');
  let server, exited;

  async function start() {
    server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']);
    exited = once(server, 'exit').catch(() => undefined);
    let log = '';
    server.stdout.on('data', (text) => (log += text));
    await once(server, 'spawn').catch(() => {
      throw new Error('These tests need redis-server. `npm test` installs it on Debian.');
    });
    await vi.waitUntil(() => log.includes('Ready to accept connections'), { timeout: 30_000 });
  }
  async function stop() {
    server.kill('SIGKILL');
    await exited;
  }

  await start();
  onTestFinished(stop);
  return { port, url: `redis://127.0.0.1:${port}`, start, stop };
}
