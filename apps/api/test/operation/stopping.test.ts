import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { openSchool } from '../harness/school';

test('stopping does not wait for a WebSocket whose device has gone silent', async () => {
  const school = await openSchool();
  const headers = {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': Buffer.alloc(16).toString('base64'),
  };
  const upgrading = request(`${school.url}/socket.io/?EIO=4&transport=websocket`, { headers });
  const [, silent] = await once(upgrading.end(), 'upgrade');
  onTestFinished(() => void silent.destroy());
  silent.on('error', () => undefined);

  let stopped = false;
  void school.close().then(() => (stopped = true));
  // The WebSocket library alone would wait 30 s for the answer to its closing frame.
  await expect.poll(() => stopped, { timeout: 20_000 }).toBe(true);
});
