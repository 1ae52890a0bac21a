import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { puckroom } from '../harness/command';
import { createDatabase } from '../harness/database';

test('stopping waits for no device that has gone silent, on WebSocket or on polling', async () => {
  const server = puckroom(['start'], { DATABASE_URL: await createDatabase() });
  const socketUrl = `${await server.listening()}/socket.io/?EIO=4&transport=`;
  const headers = {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': Buffer.alloc(16).toString('base64'),
  };
  const [, silent] = await once(request(`${socketUrl}websocket`, { headers }).end(), 'upgrade');
  onTestFinished(() => void silent.destroy());
  silent.on('error', () => undefined);
  // A broken packet makes the server give up on a device at once, as missed pings do in time.
  const { sid } = JSON.parse((await (await fetch(`${socketUrl}polling`)).text()).slice(1));
  await fetch(`${socketUrl}polling&sid=${sid}`, { method: 'POST', body: 'broken' });

  server.child.kill('SIGTERM');
  // Left to themselves, both transports wait 30 s to say goodbye.
  await expect.poll(() => server.child.exitCode, { timeout: 20_000 }).toBe(0);
});
