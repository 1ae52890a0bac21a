import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { io } from 'socket.io-client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { gatherWrites } from './gather-writes';

const FRAMES = [Buffer.from('one'), Buffer.from('two'), Buffer.from('three')];

async function connect(transport) {
  const httpServer = createServer().listen(0, '127.0.0.1');
  const server = new Server(httpServer);
  server.engine.on('connection', gatherWrites);
  await once(httpServer, 'listening');
  const client = io(`http://127.0.0.1:${httpServer.address().port}`, { transports: [transport] });
  onTestFinished(async () => {
    client.close();
    await server.close();
  });
  const [[socket]] = await Promise.all([once(server, 'connection'), once(client, 'connect')]);
  await vi.waitUntil(() => socket.conn.transport.writable);

  const heard = [];
  client.on('frame', (frame) => heard.push(frame));
  return { socket, client, heard };
}

test('binary events of one turn leave in one write to a WebSocket', async () => {
  const { socket, heard } = await connect('websocket');
  const stream = socket.conn.request.socket;
  const spies = [vi.spyOn(stream, '_write'), vi.spyOn(stream, '_writev')];
  for (const frame of FRAMES) socket.emit('frame', frame);

  await expect.poll(() => heard).toEqual(FRAMES);
  expect(spies.flatMap(({ mock }) => mock.calls)).toHaveLength(1);
});

test('they answer one poll', async () => {
  const { socket, heard } = await connect('polling');
  const send = vi.spyOn(socket.conn.transport, 'send');
  for (const frame of FRAMES) socket.emit('frame', frame);

  await expect.poll(() => heard).toEqual(FRAMES);
  expect(send).toHaveBeenCalledOnce();
});

test.for(['websocket', 'polling'])(
  'the last words before a close arrive, over %s',
  async (name) => {
    const { socket, client, heard } = await connect(name);
    for (const frame of FRAMES) socket.emit('frame', frame);
    socket.disconnect(true);

    await once(client, 'disconnect');
    expect(heard).toEqual(FRAMES);
  },
);
