import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runningEmbeddedDatabase } from '../../src/database/embedded/embedded-database';
import { privateFolder } from '../harness/command';
import { createDatabase } from '../harness/database';
import { openDoor } from '../harness/door';
import { STATUS } from '../harness/game-messages';
import { Lesson } from '../harness/lesson';
import { signIn, startNode, startPair } from '../harness/nodes';
import {
  chatOf,
  goesDirect,
  play,
  POLLING,
  RELAYED,
  resultFor,
  stateOf,
  until,
} from '../harness/play';
import { startRedis } from '../harness/redis';
import { hostSession, studentSession } from '../harness/sessions';
import { storedScores } from './stored-scores';

const OUTAGE_MS = 20_000;
/** Far longer than either takes, and far shorter than the outage. */
const PROMPTLY_MS = 5_000;

/** A lesson with two relayed students on the host's node, and two students on another node. */
async function lessonOn(near, far) {
  const lesson = await Lesson.open(await signIn(near), { settings: { chat: 'room' } });
  const host = await hostSession(lesson);
  const students = {
    relayed: await studentSession(lesson, 'Ana', RELAYED),
    polling: await studentSession(lesson, 'Ben', POLLING),
    farDirect: await studentSession(lesson, 'Cai', { url: far.url }),
    farRelayed: await studentSession(lesson, 'Dev', { url: far.url, ...RELAYED }),
  };
  const game = play(host, Object.values(students));
  await Promise.all([game.goesOn(), goesDirect(students.farDirect)]);

  const drops = [];
  for (const session of [host, ...Object.values(students)]) {
    session.socket.io.on('disconnect', (reason) => drops.push(reason));
  }
  return { lesson, host, game, drops, ...students };
}

async function throughoutOutage({ lesson, game }, nodes, players = undefined) {
  const endMs = Date.now() + OUTAGE_MS;
  for (const node of nodes) await expect.poll(() => node.health()).toBe('unavailable');
  while (Date.now() < endMs) {
    const askedAtMs = Date.now();
    expect(await lesson.ask('Late')).toEqual({
      code: 'unavailable',
      message: 'The server is not ready. Try again in a moment.',
    });
    expect(Date.now() - askedAtMs).toBeLessThan(PROMPTLY_MS);
    for (const node of nodes) expect(await node.health('/live')).toBe('ok');
    for (let round = 0; round < 5; round++) await game.goesOn(players, PROMPTLY_MS);
  }
}

async function expectRecovery({ lesson, game, drops }, nodes) {
  for (const node of nodes) await expect.poll(() => node.health()).toBe('ok');
  await game.goesOn();
  expect((await lesson.join('Late')).welcome.members).toHaveLength(6);
  expect(drops).toEqual([]);
  for (const { output } of nodes) expect(output.stdout + output.stderr).not.toMatch(/error/i);
}

/** The embedded database is killed, and cannot start again while one of its files is away. */
async function postgresDies() {
  const [dataDir, redis] = [privateFolder(), await startRedis()];
  const near = await startNode({ PUCKROOM_DATA_DIR: dataDir, REDIS_URL: redis.url });
  const databaseUrl = runningEmbeddedDatabase(dataDir);
  const far = await startNode({ DATABASE_URL: databaseUrl, REDIS_URL: redis.url });
  const room = await lessonOn(near, far);
  const { host, relayed, farRelayed } = room;

  const inCluster = (name) => join(dataDir, 'postgres/cluster', name);
  process.kill(parseInt(readFileSync(inCluster('postmaster.pid'), 'utf8')), 'SIGKILL');
  renameSync(inCluster('postgresql.conf'), inCluster('away'));
  await expect.poll(() => near.health()).toBe('unavailable');

  host.publishStatus(STATUS);
  host.reportResult(resultFor(relayed));
  const texts = ['Hello?', 'Anyone?', 'I am stuck', 'Never mind'];
  const chats = texts.map((text) => relayed.sendChat({ text }).catch((error) => error));
  await throughoutOutage(room, [near, far]);
  expect(stateOf(farRelayed).status).toEqual(STATUS);

  renameSync(inCluster('away'), inCluster('postgresql.conf'));
  await expectRecovery(room, [near, far]);
  expect(await Promise.all(chats)).toEqual(texts.map(() => undefined));
  await expect.poll(() => chatOf(farRelayed)).toEqual(texts);
  await expect.poll(() => storedScores(databaseUrl)).toEqual([{ round: 1, seatId: relayed.id }]);
}

async function redisDies() {
  const redis = await startRedis();
  const nodes = await startPair(redis);
  const room = await lessonOn(...nodes);
  const { host, relayed, polling, farDirect, farRelayed } = room;

  await redis.stop();
  host.publishStatus(STATUS);
  await relayed.sendChat({ text: 'From the near node' });
  await farRelayed.sendChat({ text: 'From the far node' });
  await throughoutOutage(room, nodes, [relayed, polling, farDirect]);
  expect(stateOf(polling).status).toEqual(STATUS);
  expect(chatOf(farRelayed)).toEqual(['From the far node']);

  await redis.start();
  await expectRecovery(room, nodes);
  for (const session of [host, farRelayed]) {
    await expect.poll(() => chatOf(session)).toEqual(['From the near node', 'From the far node']);
  }
  await until(() => stateOf(farRelayed).status);
}

/** Neither closes a connection or refuses one. They only stop answering. */
async function bothHang() {
  const databaseUrl = new URL(await createDatabase());
  const doors = [
    await openDoor(Number(databaseUrl.port)),
    await openDoor((await startRedis()).port),
  ];
  databaseUrl.port = `${doors[0].port}`;
  const redisUrl = `redis://127.0.0.1:${doors[1].port}`;
  const node = await startNode({ DATABASE_URL: databaseUrl.href, REDIS_URL: redisUrl });
  const room = await lessonOn(node, node);

  for (const door of doors) door.setFrozen(true);
  // What is asked before the silence is noticed waits for its end, so no answer is waited for.
  let outcome;
  const isRefusing = () => {
    void room.lesson.teacher.outcome('GET', '/api/rooms').then((code) => (outcome = code));
    return outcome === 'unavailable';
  };
  await vi.waitUntil(isRefusing, { timeout: 15_000, interval: 500 });
  await throughoutOutage(room, [node]);
  expect(node.output.stdout + node.output.stderr).toContain('REDIS_URL is away');

  for (const door of doors) door.setFrozen(false);
  await expectRecovery(room, [node]);
}

// One test, so that the three outages pass side by side.
test('with PostgreSQL or Redis away for 20 s, games go on, requests are refused, and all recovers', async () => {
  const outcomes = await Promise.allSettled([postgresDies(), redisDies(), bothHang()]);
  for (const { reason } of outcomes) if (reason) throw reason;
}, 180_000);
