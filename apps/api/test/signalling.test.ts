import { NODE_WEBRTC } from '@puckroom/net/node-webrtc';
import { SIGNALLING } from '@puckroom/protocol';
import SimpleSignalClient from 'simple-signal-client';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openSchool } from './harness/school';

const school = await openSchool();
afterAll(school.close);

const peerOptions = () => ({ wrtc: NODE_WEBRTC.implementation, config: NODE_WEBRTC.config });

async function stockClient(seat, options = {}) {
  const client = new SimpleSignalClient(seat.socket, options);
  onTestFinished(() => client.peers().forEach((peer) => peer.destroy()));
  client.discover();
  const discovery = await new Promise((resolve) => client.once('discover', resolve));
  return { client, discovery };
}

async function pair(options = {}) {
  const lesson = await school.lesson();
  const seats = { student: await lesson.join('Sam'), host: await lesson.host() };
  const { client: student, discovery } = await stockClient(seats.student, options);
  const { client: host } = await stockClient(seats.host);
  return { seats, student, host, discovery };
}

test('two stock clients connect through the gateway, with metadata both ways', async () => {
  const { seats, student, host, discovery } = await pair();
  expect(student.id).toBe(seats.student.id);
  expect(discovery).toMatchObject({ hostId: seats.host.id, iceServers: expect.any(Array) });

  const accepted = new Promise((resolve) => {
    host.on('request', async (request) => {
      resolve({
        initiator: request.initiator,
        ...(await request.accept({ from: 'host' }, peerOptions())),
      });
    });
  });
  const near = await student.connect(discovery.hostId, { from: 'student' }, peerOptions());
  const far = await accepted;
  expect(near.metadata).toEqual({ from: 'host' });
  expect(far).toMatchObject({ initiator: student.id, metadata: { from: 'student' } });

  const received = new Promise((resolve) => far.peer.once('data', resolve));
  near.peer.send('hello');
  expect(String(await received)).toBe('hello');
});

test('a rejection arrives with its metadata, also when the host is the one who asked', async () => {
  const { student, host } = await pair();
  for (const [asker, asked] of [
    [student, host],
    [host, student],
  ]) {
    asked.on('request', (request) => request.reject({ reason: 'busy' }));
    await expect(asker.connect(asked.id, {}, peerOptions())).rejects.toEqual({
      metadata: { reason: 'busy' },
    });
  }
});

test('a request that no one answers times out', async () => {
  const { student, host } = await pair({ connectionTimeout: 200 });
  await expect(student.connect(host.id, {}, peerOptions())).rejects.toEqual({
    metadata: { code: 'ERR_CONNECTION_TIMEOUT' },
  });
});

test("a student can signal neither a classmate nor another room's host, nor forge the sender", async () => {
  const lesson = await school.lesson();
  const [host, student, classmate] = [
    await lesson.host(),
    await lesson.join('Sam'),
    await lesson.join('Bea'),
  ];
  const otherHost = await (await school.lesson()).host();
  const message = { sessionId: 's', signal: { type: 'offer' } };

  for (const target of [classmate, otherHost]) {
    for (const event of [SIGNALLING.offer, SIGNALLING.signal, SIGNALLING.reject]) {
      expect(await student.send(event, { ...message, target: target.id })).toBe('peer-not-allowed');
      expect(await target.heard(event)).toEqual([]);
    }
  }
  await student.send(SIGNALLING.offer, { ...message, target: host.id, initiator: classmate.id });
  expect(await host.heard(SIGNALLING.offer)).toEqual([{ ...message, initiator: student.id }]);
});
