import { EventEmitter } from 'node:events';
import { decodeRun, FILE_LIMITS, MIB } from '@puckroom/protocol';
import { expect, test, vi } from 'vitest';
import { FakePeer } from '../test/fake-peer';
import { Outbox } from './outbox';
import { Transfer } from './transfer';
import { encodeWant } from './want';

function studentsOutbox() {
  const [you, host] = [
    { id: 'ada', role: 'student' },
    { id: 'host', role: 'host' },
  ];
  const state = {
    you,
    members: new Map([you, host].map((member) => [member.id, member])),
    room: { settings: { files: 'teacher' }, maxFileBytes: MIB },
  };
  const socket = { io: new EventEmitter(), request: vi.fn(async () => {}), send() {} };
  const signalling = { onRequest: vi.fn() };
  const outbox = new Outbox({
    socket,
    signalling,
    room: { getState: () => state },
    usesPeers: () => true,
    begin: (description) => new Transfer(description),
  });
  return { outbox, socket, requestPeer: signalling.onRequest.mock.calls[0][1] };
}

test('a want that comes before the sender’s end of the peer is open is answered once it is', async () => {
  const { outbox, socket, requestPeer } = studentsOutbox();
  const file = new Blob(['essay']);
  const slice = vi.spyOn(file, 'slice');
  const id = await outbox.send('host', 'essay.txt', file);
  socket.io.emit('file:accept', { id });

  const peer = Object.assign(new FakePeer(), { enqueue: vi.fn() });
  requestPeer({ seatId: 'host', accept: async () => peer });
  await vi.waitUntil(() => peer.events.events.message);
  await peer.receive(Uint8Array.of(1, ...encodeWant({ id, index: 0, count: 1, doneBytes: 0 })));
  expect(slice).not.toHaveBeenCalled();

  peer.events.emit('open');
  const [chunk] = await vi.waitUntil(() => peer.enqueue.mock.lastCall, { timeout: 30_000 });
  expect(new TextDecoder().decode(decodeRun(chunk.subarray(1)).data)).toBe('essay');
});

test('files past a seat’s limit are refused without using up its rate at the server', async () => {
  const { outbox, socket } = studentsOutbox();
  const send = () => outbox.send('host', 'photo.jpg', new Blob(['photo']));
  const [id] = await Promise.all(Array.from({ length: FILE_LIMITS.offers.student }, send));
  await expect(send()).rejects.toThrow('files at once');
  expect(socket.request).toHaveBeenCalledTimes(FILE_LIMITS.offers.student);

  socket.io.emit('file:end', { id, ending: 'received' });
  await expect(send()).resolves.toBeTypeOf('string');
});
