import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { encodeFrame, KIB, LIMITS, SIGNALLING } from '@puckroom/protocol';
import { Manager } from 'socket.io-client';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { PresenceService } from '../src/presence/presence.service';
import { Audience } from '../src/realtime/audience';
import { HANDSHAKES, MAX_UNREAD_BYTES } from '../src/realtime/connection-limits';
import { SeatClient } from './harness/client';
import { ACTION, CHECKPOINT, SCENE, STATUS } from './harness/game-messages';
import { openSchool } from './harness/school';

const school = await openSchool();
afterAll(school.close);

const snapshot = (sequence, bytes = 0) =>
  Buffer.from(encodeFrame('snapshot', sequence, new Uint8Array(bytes)));

async function classroom() {
  const lesson = await school.lesson();
  return { lesson, host: await lesson.host(), student: await lesson.join('Sam') };
}

describe('a seat', () => {
  test('is kept through a drop, and a new socket replaces the old', async () => {
    const { lesson, host, student } = await classroom();
    const second = await lesson.connect(student.ticket).welcomed();
    expect(await student.next('seat:closed')).toEqual({ reason: 'replaced' });
    expect(second.welcome.you).toEqual(student.welcome.you);
    second.socket.close();
    await expect
      .poll(async () => (await host.heard('member:update')).map(({ connected }) => connected), {
        interval: 400,
      })
      .toEqual([false, true, true, false]);
    expect(await host.heard('member:gone')).toEqual([]);
  });

  test('is given up by leaving, which frees its name and slot', async () => {
    const { lesson, host, student } = await classroom();
    expect(await student.send('seat:leave')).toBe('ok');
    expect(await host.next('member:gone')).toEqual({ seatId: student.id });
    expect((await lesson.join('Sam')).welcome.you.slot).toBe(1);
  });

  test('of the host passes to a second tab, with the stage, the seats and their links', async () => {
    const { lesson, host, student } = await classroom();
    await host.send('game:scene', { game: 'lab', scene: SCENE });
    await host.send('game:checkpoint', CHECKPOINT);
    await student.send('link:report', { path: 'polling', rttMs: 80 });
    await student.send('link:report', { path: 'direct', rttMs: 4 });
    await expect
      .poll(async () => (await lesson.seats())[1].link)
      .toEqual({ path: 'direct', rttMs: 4 });
    const { pathsUsed } = await school.db.seat.findUnique({ where: { id: student.id } });
    expect(pathsUsed).toEqual(['direct', 'polling']);

    const second = await lesson.host();
    expect(second.id).toBe(host.id);
    expect(await host.next('seat:closed')).toEqual({ reason: 'replaced' });
    expect((await lesson.connect(host.ticket).next('refused')).code).toBe('seat-not-found');
    expect(second.welcome).toMatchObject({
      scene: SCENE,
      checkpoint: CHECKPOINT,
      seats: [{}, { name: 'Sam' }],
    });
    expect(await second.next('link:report')).toEqual({
      seatId: student.id,
      path: 'direct',
      rttMs: 4,
    });
    expect(Object.keys((await lesson.join('Late')).welcome).sort()).toEqual([
      'chat',
      'members',
      'room',
      'scene',
      'status',
      'tree',
      'you',
    ]);
  });

  test('stays connected when a second node starts, and shows as gone once its own node is', async () => {
    const { lesson, student } = await classroom();
    const second = await openSchool({ DATABASE_URL: school.databaseUrl });
    const ticket = await lesson.ask('Far');
    await new SeatClient(second.url, ticket).welcomed();
    const connected = async () => {
      await school.app.get(PresenceService).reconcile();
      return (await lesson.seats()).map((seat) => seat.connected);
    };
    expect(await connected()).toEqual([true, true, true]);
    await second.close();
    await expect.poll(connected).toEqual([true, true, false]);
    await student.next('member:update', ({ id }) => id === ticket.seatId);
  });

  test('that was wrongly written off is dropped, so that its client reconnects', async () => {
    const { student } = await classroom();
    await school.db.seat.update({
      where: { id: student.id },
      data: { socketId: null, nodeId: null },
    });
    await school.app.get(PresenceService).reconcile();
    expect(await student.next('disconnect')).toBe('transport close');
  });

  test('is in the room of its token, whatever the query says', async () => {
    const [{ lesson, student }, other] = [await classroom(), await classroom()];
    const intruder = await other.lesson.connect(student.ticket).welcomed();
    expect(intruder.welcome.room.id).toBe(lesson.room.id);
    await intruder.send('relay:to-host', snapshot(1));
    await intruder.send('chat:send', { text: 'Hello' });
    expect([
      await other.host.heard('relay:from-seat'),
      await other.host.heard('chat:message'),
    ]).toEqual([[], []]);
  });
});

describe('connecting', () => {
  test('loses no event that is sent before the welcome', async () => {
    const { lesson, host } = await classroom();
    const early = lesson.connect(await lesson.ask('Early'));
    early.socket.emit('game:action', ACTION);
    early.socket.emit('chat:send', { text: 'First' });
    expect(await host.next('game:action')).toEqual({ seatId: early.id, action: ACTION });
    expect((await host.next('chat:message')).text).toBe('First');
  });

  test('gives each of many at once a welcome and updates that add up to the whole room', async () => {
    const { lesson, host } = await classroom();
    const tickets = await Promise.all(
      Array.from({ length: 20 }, (_, n) => lesson.ask(`Student ${n}`)),
    );
    const students = await Promise.all(
      tickets.map(async (ticket, n) => {
        const student = lesson.connect(ticket);
        await student.next('connect');
        await Promise.all([
          host.send('chat:send', { text: `${n}` }),
          host.send('game:status', { ...STATUS, round: n + 1 }),
        ]);
        return student.welcomed();
      }),
    );
    const { status } = (await lesson.join('Last')).welcome;
    for (const student of students) {
      const { welcome, log } = student;
      const members = [...welcome.members, ...(await student.heard('member:update'))];
      const connected = new Map(members.map(({ id, connected }) => [id, connected]));
      expect([...connected.values()]).toEqual(Array(23).fill(true));
      expect([...welcome.chat, ...(await student.heard('chat:message'))]).toHaveLength(20);
      expect([welcome.status, ...(await student.heard('game:status'))].at(-1)).toEqual(status);
      expect(log[1].event).toBe('room:welcome');
    }
  });
});

describe('the relay', () => {
  test('sends snapshots only to students on a socket path, and input only to the host', async () => {
    const { lesson, host, student } = await classroom();
    const direct = await lesson.join('Dee');
    await direct.send('link:report', { path: 'direct', rttMs: null });
    await host.send('relay:snapshot', snapshot(1));
    await direct.send('link:report', { path: 'websocket', rttMs: null });
    await host.send('relay:snapshot', snapshot(2));
    await host.send('relay:to-seat', { seatId: direct.id, frame: snapshot(3) });
    await student.send('relay:to-host', snapshot(4));

    expect(await student.heard('relay:from-host')).toEqual([snapshot(1), snapshot(2)]);
    expect(await direct.heard('relay:from-host')).toEqual([snapshot(2), snapshot(3)]);
    expect(await host.heard('relay:from-seat')).toEqual([
      { seatId: student.id, frame: snapshot(4) },
    ]);
    expect(await direct.heard('relay:from-seat')).toEqual([]);
  });

  test.for(['websocket', 'polling'])(
    'does not lose a snapshot right behind another event, over %s',
    async (transport) => {
      const { lesson, host } = await classroom();
      const student = await lesson
        .connect(await lesson.ask('Pol'), { transports: [transport] })
        .welcomed();
      for (let sequence = 0; sequence < 10; sequence += 1) {
        host.socket.emit('game:status', STATUS);
        host.socket.emit('relay:snapshot', snapshot(sequence));
        expect(await student.next('relay:from-host')).toEqual(snapshot(sequence));
      }
    },
  );

  test('queues nothing for a student who stops reading, and resumes when they read again', async () => {
    const { lesson, host, student } = await classroom();
    const stalled = await lesson
      .connect(await lesson.ask('Pol'), { transports: ['polling'] })
      .welcomed();
    const { transport } = stalled.socket.io.engine;
    transport.doPoll = () => undefined;
    for (let sequence = 0; sequence < 100; sequence += 1)
      await host.send('relay:snapshot', snapshot(sequence));

    const { conn } = school.app.get(Audience).localSockets.get(stalled.socket.id);
    expect(conn.writeBuffer.length).toBeLessThan(10);
    expect(await student.heard('relay:from-host')).toHaveLength(100);

    delete transport.doPoll;
    transport.doPoll();
    await stalled.send('link:ping');
    await host.send('relay:snapshot', snapshot(500));
    await stalled.next('relay:from-host', (frame) => frame.equals(snapshot(500)));
  });

  test('holds only a few snapshots for a WebSocket that is no longer read', async () => {
    const { lesson, host, student } = await classroom();
    const stalled = await lesson
      .connect(await lesson.ask('Wes'), { transports: ['websocket'] })
      .welcomed();
    const { ws } = stalled.socket.io.engine.transport;
    ws.pause();
    // 9 MB, which is more than the kernel takes for a socket.
    const [count, largest] = [560, Buffer.alloc(LIMITS.snapshotBytes)];
    for (let sent = 0; sent < count; sent += 1) await host.send('relay:snapshot', largest);

    const { conn } = school.app.get(Audience).localSockets.get(stalled.socket.id);
    expect(conn.transport.writable).toBe(false);
    expect(conn.transport.socket.bufferedAmount).toBeLessThan(2 * largest.length);
    expect(conn.writeBuffer.length).toBeLessThan(10);
    expect(await student.heard('relay:from-host')).toHaveLength(count);

    ws.resume();
    await stalled.send('link:ping');
    await host.send('relay:snapshot', snapshot(1));
    await stalled.next('relay:from-host', (frame) => frame.equals(snapshot(1)));
  });
});

describe('the guard', () => {
  const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);

  test.for([
    ['an unknown event', 'constructor', [], 'not-found'],
    ['a wrong type', 'seat:hand', [{ raised: 'yes' }], 'invalid-payload'],
    ['no payload', 'chat:send', [], 'invalid-payload'],
    ['a second payload', 'link:ping', [null, 'x'], 'invalid-payload'],
    ['text for a frame', 'relay:to-host', ['abc'], 'invalid-payload'],
    [
      'a frame one byte too long',
      'relay:to-host',
      [Buffer.alloc(LIMITS.frameBytes + 1)],
      'too-large',
    ],
    ['the longest frame', 'relay:to-host', [Buffer.alloc(LIMITS.frameBytes)], 'ok'],
    ['deep nesting', SIGNALLING.discover, [nested(LIMITS.jsonDepth + 1)], 'too-large'],
    ['the deepest nesting', SIGNALLING.discover, [nested(LIMITS.jsonDepth)], 'ok'],
  ])('answers %s', async ([, event, args, outcome]) => {
    const { student } = await classroom();
    expect(await student.send(event, ...args)).toBe(outcome);
  });

  test('names the event in a refusal that has no callback', async () => {
    const { student } = await classroom();
    student.socket.emit('game:status', STATUS);
    expect(await student.next('seat:error')).toMatchObject({
      code: 'forbidden',
      event: 'game:status',
    });
  });

  test('closes a seat that floods, remembers it on reconnecting, and spares the others', async () => {
    const { lesson, host, student } = await classroom();
    const classmate = await lesson.join('Bea');
    for (let n = 0; n < 200; n += 1) student.socket.emit('chat:send', { text: 'Spam' });
    expect(await student.next('seat:closed')).toEqual({ reason: 'flooding' });
    const again = lesson.connect(student.ticket);
    const answers = await Promise.all(
      Array.from({ length: 8 }, () => again.send('chat:send', { text: 'Spam' })),
    );
    expect(answers).toContain('rate-limited');
    expect(await classmate.send('chat:send', { text: 'Hello' })).toBe('ok');
    expect((await host.heard('chat:message')).length).toBeLessThan(17);
  });
});

describe('a connection is ended', () => {
  test('when it leaves too much unread', async () => {
    const { lesson, host, student } = await classroom();
    const stalled = await lesson
      .connect(await lesson.ask('Pol'), { transports: ['polling'] })
      .welcomed();
    stalled.socket.io.engine.transport.doPoll = () => undefined;
    const { conn } = school.app.get(Audience).localSockets.get(stalled.socket.id);
    const closed = once(conn, 'close');

    const sdp = 'x'.repeat(30 * KIB);
    const signal = { sessionId: 'one', target: stalled.id, signal: { sdp } };
    for (let sentBytes = 0; sentBytes < 1.01 * MAX_UNREAD_BYTES; sentBytes += sdp.length) {
      host.socket.emit(SIGNALLING.signal, signal);
    }
    expect((await closed)[0]).toBe('forced close');
    expect(await student.send('chat:send', { text: 'Still here' })).toBe('ok');
  });

  test.for(['websocket', 'polling'])('when it tries token after token, over %s', async (name) => {
    const manager = new Manager(school.url, { transports: [name], reconnection: false });
    onTestFinished(() => void manager.engine.close());
    await once(manager, 'open');
    let answers = 0;
    manager.on('packet', () => (answers += 1));

    for (let n = 0; n < 10 * HANDSHAKES.count; n += 1) manager.engine.write('0{"token":"wrong"}');
    await new Promise((resolve) => manager.on('close', resolve));
    expect(answers).toBeLessThan(2 * HANDSHAKES.count);
  });
});

describe('the game', () => {
  test("a scene sets the room's game, if there is such a game", async () => {
    const { lesson, host, student } = await classroom();
    await school.db.room.update({ where: { id: lesson.room.id }, data: { game: 'earlier' } });
    expect(await host.send('game:scene', { game: 'chess', scene: SCENE })).toBe('invalid-payload');
    expect(await host.send('game:scene', { game: 'lab', scene: SCENE })).toBe('ok');
    expect(await student.heard('game:scene')).toEqual([SCENE]);
    expect(await student.heard('room:update')).toMatchObject([{ game: 'lab' }]);
  });

  test("a result is stored once, without another room's seats", async () => {
    const [{ host, student }, other] = [await classroom(), await classroom()];
    const scores = [student, other.student].map(({ id }) => ({
      seatId: id,
      points: 3,
      rank: 1,
      team: null,
    }));
    const result = { id: randomUUID(), game: 'lab', round: 1, scores };
    expect(await Promise.all([1, 2, 3].map(() => host.send('game:result', result)))).toEqual([
      'ok',
      'ok',
      'ok',
    ]);
    expect(await school.db.score.findMany({ where: { roundId: result.id } })).toMatchObject([
      scores[0],
    ]);
  });
});
