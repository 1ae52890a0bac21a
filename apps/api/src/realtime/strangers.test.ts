import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { Manager } from 'socket.io-client';
import { expect, onTestFinished, test } from 'vitest';
import { limitStrangers } from './strangers';

test('past the limit, an address loses its oldest connection that has not been let in', async () => {
  const http = createServer().listen(0, '127.0.0.1');
  await once(http, 'listening');
  const server = new Server(http);
  onTestFinished(() => server.close());
  limitStrangers(server, { clientNetwork: ({ headers }) => headers.from }, 2);
  server.of('/staff');

  async function open(from) {
    const options = { transports: ['websocket'], reconnection: false, extraHeaders: { from } };
    const manager = new Manager(`http://127.0.0.1:${http.address().port}`, options);
    await once(manager, 'open');
    return manager;
  }
  const [member, leaver] = [await open('school'), await open('school')];
  for (const one of [member, leaver]) await once(one.socket('/staff'), 'connect');
  const leaving = once([...server.of('/staff').sockets.values()].at(-1), 'disconnect');
  // Leaves the namespace, but keeps the connection.
  leaver.engine.write('1/staff,');
  await leaving;

  const others = [await open('home'), await open('school'), await open('school')];
  await expect.poll(() => leaver.engine.readyState).toBe('closed');
  expect(server.engine.clientsCount).toBe(4);
  for (const { engine } of [member, ...others]) expect(engine.readyState).toBe('open');
});
