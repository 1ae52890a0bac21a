import { randomUUID } from 'node:crypto';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { LIMITS, roomSchema, STAFF_NAMESPACE } from '@puckroom/protocol';
import { afterAll, describe, expect, test } from 'vitest';
import { ago } from '../src/common/time';
import { EMPTY_LESSON_MS, LessonExpiry, LONGEST_LESSON_MS } from '../src/lessons/lesson-expiry';
import { Client } from './harness/client';
import { CHECKPOINT, STATUS } from './harness/game-messages';
import { openSchool } from './harness/school';

const school = await openSchool();
afterAll(school.close);

describe('a room', () => {
  test('starts with the safe defaults', async () => {
    const { room } = await school.lesson();
    expect(roomSchema.strict().parse(room)).toMatchObject({
      code: expect.stringMatching(/^[CDFHJKMNPQRTVWX79]{6}$/),
      joinUrl: `${school.url}/j/${room.code}`,
      game: 'lab',
      capacity: 60,
      settings: { names: 'typed', waitingRoom: false, chat: 'teacher', privateChat: false },
    });
  });

  test.for([
    [{ name: ' ' }, 400, 'name: must not be empty'],
    [{ name: 'a\0b' }, 400, 'control characters'],
    [{ name: 'A', capacity: 501 }, 400, 'capacity'],
    [{ name: 'A', game: 'chess' }, 400, 'game: is not a known game'],
    [{ name: 'A', classId: randomUUID() }, 400, 'classId'],
    ['{"name":', 400, 'expected form'],
    ['['.repeat(50_000) + ']'.repeat(50_000), 413, 'levels deep'],
    [{ name: 'x'.repeat(2 ** 20) }, 413, 'too large'],
  ])('is refused with the reason (case %#)', async ([body, status, reason]) => {
    const answer = await (await school.teacher()).send('POST', '/api/rooms', body);
    expect([answer.status, answer.body.message]).toEqual([status, expect.stringContaining(reason)]);
  });

  test('is listed only for its teacher, the newest first, in pages', async () => {
    const teacher = await school.teacher();
    for (const name of 'ABC') await teacher.post('/api/rooms', { name });
    const first = await teacher.get('/api/rooms?limit=2');
    const second = await teacher.get(`/api/rooms?limit=2&cursor=${first.next}`);
    expect([...first.items, ...second.items].map(({ name }) => name)).toEqual(['C', 'B', 'A']);
    expect(second.next).toBeNull();
    expect(await teacher.outcome('GET', '/api/rooms?cursor=junk')).toBe('invalid-payload');
    expect(await teacher.outcome('GET', '/api/rooms/junk')).toBe('not-found');
  });

  test('is duplicated with its settings, but not its lock or its code', async () => {
    const lesson = await school.lesson({ capacity: 9, settings: { chat: 'room', locked: true } });
    const copy = await lesson.teacher.post(`${lesson.path}/duplicate`);
    expect(copy).toMatchObject({ name: 'Physics (copy)', capacity: 9 });
    expect(copy.settings).toMatchObject({ chat: 'room', locked: false });
    expect(copy.code).not.toBe(lesson.room.code);
  });

  test('keeps its students when its code changes, and forgets the old code', async () => {
    const lesson = await school.lesson();
    const student = await lesson.join('Sam');
    const { code } = await lesson.teacher.post(`${lesson.path}/code`);
    expect((await student.next('room:update')).code).toBe(code);
    expect((await lesson.ask('Late')).code).toBe('room-not-found');
    await lesson.connect(student.ticket).welcomed();
  });
});

describe('a lesson', () => {
  const lessonsOf = ({ teacher }) =>
    school.db.lesson.findMany({ where: { teacherId: teacher.user.id }, include: { seats: true } });

  test('ends with all its seats when the room closes, and only the checkpoint carries over', async () => {
    const lesson = await school.lesson();
    const [host, student] = [await lesson.host(), await lesson.join('Sam')];
    await host.send('game:status', STATUS);
    await host.send('game:checkpoint', CHECKPOINT);
    await student.send('chat:send', { text: 'Bye' });

    await lesson.teacher.patch(lesson.path, { closed: true });
    for (const seat of [host, student]) {
      expect(await seat.next('seat:closed')).toEqual({ reason: 'room-closed' });
    }
    expect((await lesson.ask('Late')).code).toBe('room-closed');
    expect((await lesson.connect(student.ticket).next('refused')).code).toBe('room-closed');
    const [{ seats }] = await lessonsOf(lesson);
    for (const seat of seats) {
      expect(seat).toMatchObject({ ending: 'lessonEnded', socketId: null, deviceHash: null });
      expect(seat.presentMs).toBeGreaterThan(0);
      expect(seat.presentMs).toBeLessThanOrEqual(seat.endedAt - seat.joinedAt);
    }

    await lesson.teacher.patch(lesson.path, { closed: false });
    expect((await lesson.connect(student.ticket).next('refused')).code).toBe('seat-not-found');
    const { welcome } = await lesson.host();
    expect(welcome).toMatchObject({ chat: [], status: null, checkpoint: CHECKPOINT });
    expect(welcome.members).toHaveLength(1);
  });

  test('that the teacher ends leaves the next class no seat, ban, chat or score', async () => {
    const lesson = await school.lesson();
    const phone = school.stranger();
    const play = async (checkpoint) => {
      const [host, student] = [await lesson.host(), await lesson.join('Sam', phone)];
      await host.send('game:checkpoint', checkpoint);
      await student.send('chat:send', { text: 'Bye' });
      await lesson.teacher.post(`${lesson.path}/seats/${student.id}/ban`);
      const { lessonId } = await lesson.teacher.get(lesson.path);
      await lesson.teacher.post(`/api/lessons/${lessonId}/end`);
      expect(await host.next('seat:closed')).toEqual({ reason: 'lesson-ended' });
      return (await lesson.host()).welcome;
    };

    const lab = await play({ ...CHECKPOINT, state: { scene: 'Pendulum', totals: { sam: 3 } } });
    expect(lab).toMatchObject({ chat: [], seats: [{ role: 'host' }] });
    expect(lab.checkpoint.state).toEqual({
      scene: 'Pendulum',
      prediction: null,
      rounds: 0,
      totals: {},
    });
    expect((await play({ ...CHECKPOINT, game: 'hockey' })).checkpoint).toBeUndefined();
  });

  test('counts its time from its first student', async () => {
    const lesson = await school.lesson();
    await lesson.host();
    const yesterday = { startedAt: ago(2 * LONGEST_LESSON_MS) };
    await school.db.lesson.updateMany({ where: { roomId: lesson.room.id }, data: yesterday });
    const bell = new Date();
    await lesson.ask('Sam');
    const [{ startedAt }] = await lessonsOf(lesson);
    expect(startedAt >= bell).toBe(true);
    await lesson.ask('Late');
    expect(await lessonsOf(lesson)).toMatchObject([{ startedAt }]);
  });

  const longGone = ago(EMPTY_LESSON_MS + 1000);
  const overnight = ago(LONGEST_LESSON_MS + 1000);
  test.for([
    ['ends when its host has long gone', { host: longGone }, true],
    ['ends when its class has long gone, with the host there', { student: longGone }, true],
    ['ends when a student stays overnight', { student: 'here', startedAt: overnight }, true],
    ['goes on while a host waits for a class', { startedAt: overnight }, false],
    ['goes on while a student is there', { host: longGone, student: 'here' }, false],
    ['goes on through a break', { student: ago(EMPTY_LESSON_MS / 2) }, false],
  ])('%s', async ([, { host = 'here', student, startedAt }, ends]) => {
    const lesson = await school.lesson();
    const tickets = [
      await lesson.teacher.post(`${lesson.path}/host`),
      student && (await lesson.ask('Sam')),
    ];
    for (const [index, lastSeenAt] of [host, student].entries()) {
      const ticket = tickets[index];
      if (lastSeenAt === 'here') await lesson.connect(ticket).welcomed();
      else if (ticket)
        await school.db.seat.update({ where: { id: ticket.seatId }, data: { lastSeenAt } });
    }
    await school.db.lesson.updateMany({ where: { roomId: lesson.room.id }, data: { startedAt } });

    await school.app.get(LessonExpiry).sweep();
    const [{ endedAt }] = await lessonsOf(lesson);
    expect(endedAt !== null).toBe(ends);
    if (student === longGone) expect(endedAt).toEqual(longGone);
  });

  test('outlives its room and its class', async () => {
    const lesson = await school.lesson();
    const group = await school.db.class.create({
      data: { name: '9B', teacherId: lesson.teacher.user.id },
    });
    const student = await lesson.join('Sam');
    await lesson.teacher.patch(lesson.path, { classId: group.id });
    await school.db.class.delete({ where: { id: group.id } });
    await lesson.teacher.delete(lesson.path);
    expect(await student.next('seat:closed')).toEqual({ reason: 'room-closed' });
    expect(await lessonsOf(lesson)).toMatchObject([
      { roomName: 'Physics', className: '9B', roomId: null },
    ]);
  });
});

test("changes are announced together to the room's teacher and to administrators only", async () => {
  const lesson = await school.lesson();
  const other = await school.lesson();
  const listen = async ({ cookie }) => {
    const client = new Client(school.url + STAFF_NAMESPACE, { extraHeaders: { cookie } });
    await client.next('connect');
    return client;
  };
  const [owner, colleague, admin] = await Promise.all(
    [lesson.teacher, other.teacher, await school.admin()].map(listen),
  );
  const about =
    ({ room }, topic) =>
    (change) =>
      change?.roomId === room.id && change.topics.includes(topic);

  await Promise.all(Array.from({ length: 30 }, (_, n) => lesson.ask(`Student ${n}`)));
  await lesson.teacher.post(`${lesson.path}/chat`, { text: 'Hello' });
  await other.teacher.post(`${other.path}/chat`, { text: 'Hello' });
  for (const client of [owner, admin]) await client.next('room:changed', about(lesson, 'chat'));
  await colleague.next('room:changed', about(other, 'chat'));

  const seatNotices = ({ log }) => log.filter(({ payload }) => about(lesson, 'seats')(payload));
  expect(seatNotices(owner).length).toBeGreaterThan(0);
  expect(seatNotices(owner).length).toBeLessThan(30);
  expect(seatNotices(colleague)).toEqual([]);
});

test('OpenAPI can be generated from the schemas that the routes declare', () => {
  const { paths } = SwaggerModule.createDocument(school.app, new DocumentBuilder().build());
  const { requestBody, responses, parameters } = paths['/api/rooms/{id}'].patch;
  expect(requestBody.content['application/json'].schema.properties).toHaveProperty('capacity');
  expect(responses[200].content['application/json'].schema.properties).toHaveProperty('joinUrl');
  expect(parameters).toMatchObject([{ name: 'id', in: 'path' }]);
});

test('a teacher with the most rooms is told to delete one', async () => {
  const { teacher, path, room } = await school.lesson();
  const row = await school.db.room.findUnique({ where: { id: room.id }, omit: { id: true } });
  const others = Array.from({ length: LIMITS.roomsPerTeacher - 1 }, (_, n) => ({
    ...row,
    code: `${n}`,
  }));
  await school.db.room.createMany({ data: others });
  expect(await teacher.outcome('POST', '/api/rooms', { name: 'Waves' })).toBe('too-large');
  expect(await teacher.outcome('POST', `${path}/duplicate`)).toBe('too-large');
  await teacher.delete(path);
  expect(await teacher.outcome('POST', '/api/rooms', { name: 'Waves' })).toBe('ok');
});
