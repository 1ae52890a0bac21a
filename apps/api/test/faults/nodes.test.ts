import { randomBytes } from 'node:crypto';
import { MIB, STAFF_NAMESPACE } from '@puckroom/protocol';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { Cluster } from '../../src/cluster/cluster';
import { examineServer } from '../../src/doctor/server';
import { RateLimits } from '../../src/limits/rate-limits';
import { Client } from '../harness/client';
import { openDoor } from '../harness/door';
import { SCENE } from '../harness/game-messages';
import { Lesson } from '../harness/lesson';
import { signIn, startPair, via } from '../harness/nodes';
import {
  chatOf,
  goesDirect,
  isOnline,
  play,
  POLLING,
  RELAYED,
  stateOf,
  until,
} from '../harness/play';
import { startRedis } from '../harness/redis';
import { openSchool } from '../harness/school';
import { hostSession, studentSession } from '../harness/sessions';

async function sendFile(from, to) {
  const file = randomBytes(MIB / 2);
  const [outgoing, incoming] = [await from.openFiles(), await to.openFiles()];
  const id = await outgoing.send(to.id, 'work.bin', new Blob([file]));
  const transfer = () => incoming.transfers.getState().get(id);
  await until(transfer);
  incoming.accept(id);
  await until(() => transfer().phase === 'received');
  expect(Buffer.from(await transfer().contents.arrayBuffer()).equals(file)).toBe(true);
}

/** Two nodes in this process, for what needs no process to die. */
async function twoSchools() {
  const redis = await startRedis();
  const near = await openSchool({ REDIS_URL: redis.url });
  const far = await openSchool({ REDIS_URL: redis.url, DATABASE_URL: near.databaseUrl });
  onTestFinished(() => Promise.all([near.close(), far.close()]));
  return { redis, near, far };
}

test('a lesson works with its host on one node and its students on another, and outlasts that node', async () => {
  const [near, far] = await startPair(await startRedis(), { PUCKROOM_TREE_K1: 1 });
  const { url } = await openDoor(far.port, near.port);
  const lesson = await Lesson.open(await signIn(near), { settings: { chat: 'room' } });
  const host = await hostSession(lesson);
  const [ana, ben, cai, dev, eli] = [
    await studentSession(lesson, 'Ana', { url }),
    await studentSession(lesson, 'Ben', { url }),
    await studentSession(lesson, 'Cai', { url, ...RELAYED }),
    await studentSession(lesson, 'Dev', { url, ...POLLING }),
    await studentSession(lesson, 'Eli', { url }),
  ];
  const students = [ana, ben, cai, dev];
  const game = play(host, students);
  await Promise.all([game.goesOn(), ...[ana, ben, eli].map(goesDirect)]);

  host.publishScene('lab', SCENE);
  await cai.sendChat({ text: 'Question' });
  await host.sendChat({ text: 'Answer' });
  await until(() => [host, ...students].every((session) => chatOf(session).length === 2));
  await until(() => students.every((student) => stateOf(student).scene));

  await Promise.all([sendFile(host, ana), sendFile(cai, host), sendFile(host, dev)]);

  const latestPictures = new Map();
  for (const student of students) {
    student.tree.on('picture', (bytes) => latestPictures.set(student, `${Buffer.from(bytes)}`));
  }
  const present = (text) =>
    until(() => {
      host.tree.sendPicture(Buffer.from(text));
      return students.every((student) => latestPictures.get(student) === text);
    });
  host.tree.setPresenting(true);
  const ticker = setInterval(() => host.tree.sendPicture(Buffer.from('blank')), 200);
  onTestFinished(() => clearInterval(ticker));
  await until(() => [ana, ben, eli].every(({ tree }) => tree.isFedByParent));
  await present('first slide');

  await lesson.teacher.delete(`${lesson.path}/seats/${eli.id}`);
  await expect.poll(() => stateOf(eli).connection).toEqual({ phase: 'closed', reason: 'removed' });
  await until(() => [host, ana].every((session) => !stateOf(session).members.has(eli.id)));
  for (const node of [near, far]) {
    expect(await via(node, lesson.teacher).get('/api/overview')).toMatchObject({ students: 4 });
  }

  const dropped = students.map(
    ({ socket }) => new Promise((go) => socket.io.once('disconnect', go)),
  );
  await far.kill();
  await Promise.all([...dropped, game.goesOn([ana, ben])]);
  await until(() => students.every(isOnline));
  await game.goesOn();
  await dev.sendChat({ text: 'Still here' });
  await expect.poll(() => chatOf(host)).toEqual(['Question', 'Answer', 'Still here']);
  await present('second slide');
  await sendFile(host, cai);
});

test('a room on one node sends nothing through Redis until a seat arrives on another', async () => {
  const { redis, near, far } = await twoSchools();
  const lesson = await near.lesson();
  const host = await hostSession(lesson);
  const ana = await studentSession(lesson, 'Ana', RELAYED);
  const game = play(host, [ana]);
  await game.goesOn();

  const [spy, marker] = [new Redis(redis.url), near.app.get(Cluster).redis];
  onTestFinished(() => spy.disconnect());
  const published = [];
  spy.on('pmessage', (_pattern, channel) => published.push(channel));
  await spy.psubscribe('*');
  await ana.sendChat({ text: 'Only here' });
  await game.goesOn();
  marker.publish('end', '');
  await until(() => published.includes('end'));
  expect(published.filter((channel) => /#\/#/.test(channel))).toEqual([]);

  const ben = await studentSession(lesson, 'Ben', { url: far.url, ...RELAYED });
  await play(host, [ben]).goesOn();
  expect(published.some((channel) => /#\/#/.test(channel))).toBe(true);
});

test('a teacher on one node admits, replaces and signs out seats on another, and sees them live', async () => {
  const { near, far } = await twoSchools();
  const lesson = await near.lesson({ settings: { waitingRoom: true } });
  const teacher = via(far, lesson.teacher);
  const extraHeaders = { cookie: teacher.cookie };
  const dashboard = new Client(far.url + STAFF_NAMESPACE, { extraHeaders });
  await dashboard.next('connect');

  const [host, ana] = [await lesson.host(), await lesson.join('Ana')];
  expect(await dashboard.next('room:changed')).toMatchObject({ roomId: lesson.room.id });

  await teacher.patch(`${lesson.path}/seats/${ana.id}`, { waiting: false });
  await ana.welcomed();
  expect(await ana.send('chat:send', { text: 'I am in' })).toBe('ok');

  const elsewhere = await studentSession(
    { ...lesson, teacher, ask: () => ana.ticket },
    'Ana',
    RELAYED,
  );
  expect(await ana.next('seat:closed')).toEqual({ reason: 'replaced' });
  await ana.next('disconnect');
  await elsewhere.pingServer();

  await teacher.post('/api/auth/logout');
  expect(await host.next('seat:closed')).toEqual({ reason: 'signed-out' });
  await host.next('disconnect');
});

test('nodes count a limit together, and while Redis is away count alone and can be checked', async () => {
  const { redis, near, far } = await twoSchools();
  const [first, second] = [near, far].map(({ app }) =>
    app.get(RateLimits).create('test', { count: 2, seconds: 60 }),
  );
  const outcomes = async (key, ...limits) => {
    const allowed = [];
    for (const limit of limits) allowed.push(await limit.allows(key));
    return allowed;
  };
  expect(await outcomes('shared', first, second, first, second)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  await redis.stop();
  expect(await outcomes('alone', first, first, first, second)).toEqual([true, true, false, true]);

  await expect.poll(() => near.stranger().outcome('GET', '/api/health')).toBe('unavailable');
  expect(await near.stranger().outcome('POST', '/api/check')).toBe('ok');
  const [finding] = await examineServer({ host: '127.0.0.1', port: near.port });
  expect(finding).toMatchObject({ level: 'FAIL', text: expect.stringContaining('Redis') });
});

test('guessing on two nodes is no faster than on one', async () => {
  const { near, far } = await twoSchools();
  const settings = { freeMistakes: { count: 1, seconds: 60 }, places: 2, delayMs: 0, stepMs: 50 };
  const brakes = [near, far].map(({ app }) => app.get(RateLimits).createBrake('test', settings));

  const startMs = performance.now();
  const guess = (n) => brakes[n % 2].attempt('one address', `${n}`, async () => null);
  await Promise.all(Array.from({ length: 21 }, (_, n) => guess(n)));
  // Twenty steps, less one for rounding. Each node counting alone would take ten.
  expect(performance.now() - startMs).toBeGreaterThan(19 * settings.stepMs);
});
