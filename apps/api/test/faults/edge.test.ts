import { CHECK_NAMESPACE, STAFF_NAMESPACE } from '@puckroom/protocol';
import { expect, test } from 'vitest';
import { claimPort } from '../../src/common/ports';
import { withClient } from '../../src/database/with-client';
import { Client } from '../harness/client';
import { createDatabase } from '../harness/database';
import { startEdge } from '../harness/edge';
import { Lesson } from '../harness/lesson';
import { signIn, startNode } from '../harness/nodes';
import { isOnline, play, POLLING, RELAYED, until } from '../harness/play';
import { startRedis } from '../harness/redis';
import { hostSession, studentSession } from '../harness/sessions';

const ADDRESSES = ['127.0.0.2', '127.0.0.3'];

/** For each room with anyone connected, the nodes that its sockets are on. */
async function nodesByRoom(databaseUrl) {
  const { rows } = await withClient(databaseUrl, (client) =>
    client.query(`SELECT array_agg(DISTINCT "nodeId") AS nodes FROM "Seat"
      WHERE "nodeId" IS NOT NULL GROUP BY "lessonId"`),
  );
  return rows.map(({ nodes }) => nodes);
}

// Other systems have no loopback address but the first.
test.runIf(process.platform === 'linux')(
  'the edge keeps each room on one node, and moves it when that node dies, for good',
  async () => {
    const env = {
      DATABASE_URL: await createDatabase(),
      REDIS_URL: (await startRedis()).url,
      PORT: await claimPort(0, ADDRESSES[0]),
    };
    const nodes = await Promise.all(ADDRESSES.map((HOST) => startNode({ ...env, HOST })));
    const edge = await startEdge(ADDRESSES, env.PORT);
    const timesUp = () => edge.log().match(/is UP/g)?.length ?? 0;
    await expect.poll(edge.log).toMatch(/is UP[^]*is UP/);
    const teacher = await signIn(edge);

    const rooms = [];
    const nodeCount = async () => new Set((await nodesByRoom(env.DATABASE_URL)).flat()).size;
    while (rooms.length < 20 && (await nodeCount()) < 2) {
      const lesson = await Lesson.open(teacher);
      const host = await hostSession(lesson, { webrtc: false });
      const student = await studentSession(lesson, 'Ana', POLLING);
      rooms.push({ lesson, sessions: [host, student], game: play(host, [student]) });
    }
    const everyRoomPlays = () => Promise.all(rooms.map(({ game }) => game.goesOn()));
    await everyRoomPlays();
    expect(await nodeCount()).toBe(2);
    expect((await nodesByRoom(env.DATABASE_URL)).flat()).toHaveLength(rooms.length);

    // These have no room. Each poll that reached the other node would end its socket.
    const polling = { transports: ['polling'], extraHeaders: { cookie: teacher.cookie } };
    const dashboard = new Client(edge.url + STAFF_NAMESPACE, polling);
    const check = new Client(edge.url + CHECK_NAMESPACE, polling);
    await Promise.all([dashboard.next('connect'), check.next('connect')]);
    for (const { lesson } of rooms) {
      await teacher.patch(lesson.path, { name: 'Renamed' });
      await dashboard.next('room:changed', ({ roomId }) => roomId === lesson.room.id);
      await check.socket.timeout(20_000).emitWithAck('check:ping');
    }

    await nodes[0].kill();
    await teacher.get('/api/rooms');
    await expect.poll(nodeCount).toBe(1);
    await until(() => rooms.flatMap(({ sessions }) => sessions).every(isOnline));
    await everyRoomPlays();

    const timesUpBefore = timesUp();
    await startNode(nodes[0].env);
    await until(() => timesUp() > timesUpBefore);
    for (const { lesson } of rooms) await studentSession(lesson, 'Late', RELAYED);
    expect(await nodeCount()).toBe(1);
  },
);
