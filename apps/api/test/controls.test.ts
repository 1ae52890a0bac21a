import { encodeFrame } from '@puckroom/protocol';
import { afterAll, describe, expect, test } from 'vitest';
import { STATUS } from './harness/game-messages';
import { openSchool } from './harness/school';

const school = await openSchool();
afterAll(school.close);

describe('the waiting room', () => {
  test('shows a student nothing, and only the host sees them, until they are let in', async () => {
    const lesson = await school.lesson();
    const [host, inside] = [await lesson.host(), await lesson.join('Ina')];
    await lesson.set({ waitingRoom: true });
    const waiting = await lesson.join('Wes');
    await host.send('game:status', STATUS);
    await host.send('chat:send', { text: 'Hello' });
    await host.send('relay:snapshot', encodeFrame('snapshot', 1));
    await host.send('relay:to-seat', { seatId: waiting.id, frame: encodeFrame('pong', 1) });

    await waiting.send('link:ping');
    expect(waiting.log.map(({ event }) => event)).toEqual(['connect', 'room:welcome']);
    expect(waiting.welcome).toMatchObject({ you: { waiting: true }, members: [], status: null });
    expect(await host.next('seat:update', ({ id }) => id === waiting.id)).toMatchObject({
      waiting: true,
    });
    expect(await inside.heard('member:update')).toEqual([]);

    await lesson.setSeat(waiting, { waiting: false });
    expect(await waiting.next('room:welcome')).toMatchObject({
      status: STATUS,
      chat: [{ text: 'Hello' }],
    });
    expect(await inside.next('member:update')).toMatchObject({ name: 'Wes', connected: true });
    await host.send('relay:snapshot', encodeFrame('snapshot', 2));
    expect(await waiting.heard('relay:from-host')).toHaveLength(1);
  });

  test.for([
    ['admitting everyone', (lesson) => lesson.teacher.post(`${lesson.path}/admit`)],
    ['turning it off', (lesson) => lesson.set({ waitingRoom: false })],
  ])('is emptied by %s', async ([, act]) => {
    const lesson = await school.lesson({ settings: { waitingRoom: true } });
    const students = [await lesson.join('Ann'), await lesson.join('Bob')];
    await act(lesson);
    for (const student of students)
      expect((await student.next('room:welcome')).you.waiting).toBe(false);
  });
});

describe('sending a student out', () => {
  test('a removal ends the seat and tells the room, but the student may join again', async () => {
    const lesson = await school.lesson();
    const device = school.stranger();
    const [host, student] = [await lesson.host(), await lesson.join('Sam', device)];
    await lesson.teacher.delete(`${lesson.path}/seats/${student.id}`);
    expect(await student.next('seat:closed')).toEqual({ reason: 'removed' });
    expect(await host.next('member:gone')).toEqual({ seatId: student.id });
    expect((await lesson.connect(student.ticket).next('refused')).code).toBe('seat-not-found');
    expect((await lesson.join('Sam', device)).id).not.toBe(student.id);
  });

  test('a ban holds the name and the device, not the address, until the lesson ends', async () => {
    const lesson = await school.lesson();
    const device = school.stranger();
    const student = await lesson.join('Sam', device);
    await lesson.teacher.post(`${lesson.path}/seats/${student.id}/ban`);
    expect(await student.next('seat:closed')).toEqual({ reason: 'banned' });
    expect((await lesson.ask('Another name', device)).code).toBe('banned');
    expect((await lesson.ask('Sаm')).code).toBe('banned');
    await lesson.join('Classmate');

    await lesson.teacher.patch(lesson.path, { closed: true });
    await lesson.teacher.patch(lesson.path, { closed: false });
    await lesson.join('Sam', device);
  });

  test('a ban can be lifted, and then holds neither the name nor the device', async () => {
    const lesson = await school.lesson();
    const device = school.stranger();
    const [student, classmate] = [await lesson.join('Sam', device), await lesson.join('Bea')];
    const banOf = ({ id }) => `${lesson.path}/seats/${id}/ban`;
    await lesson.teacher.post(banOf(student));
    expect(await lesson.teacher.get(`${lesson.path}/bans`)).toEqual([
      { seatId: student.id, name: 'Sam' },
    ]);
    expect(await lesson.teacher.outcome('DELETE', banOf(classmate))).toBe('not-found');
    const elsewhere = await lesson.teacher.post('/api/rooms', { name: 'Optics' });
    expect(
      await lesson.teacher.outcome('DELETE', `/api/rooms/${elsewhere.id}/seats/${student.id}/ban`),
    ).toBe('not-found');

    await lesson.teacher.delete(banOf(student));
    expect(await lesson.teacher.get(`${lesson.path}/bans`)).toEqual([]);
    expect((await lesson.join('Sam', device)).id).not.toBe(student.id);
  });

  test.for([
    ['leaving', (_, student) => void student.socket.emit('seat:leave'), 0],
    ['a removal', (lesson, { id }) => lesson.teacher.delete(`${lesson.path}/seats/${id}`), 0],
    ['opening a second tab', () => undefined, 1],
  ])('joining again after %s lifts no restriction', async ([, act, seatsLeft]) => {
    const lesson = await school.lesson();
    const device = school.stranger();
    const student = await lesson.join('Sam', device);
    const restrictions = { muted: true, frozen: true, spectator: true };
    await lesson.setSeat(student, restrictions);
    await lesson.teacher.post(`${lesson.path}/teams`, { count: 2 });
    await act(lesson, student);
    await expect
      .poll(async () => (await lesson.seats()).filter(({ id }) => id === student.id))
      .toHaveLength(seatsLeft);

    const [again, classmate] = [await lesson.join('Samuel', device), await lesson.join('Bea')];
    expect(again.welcome.you).toMatchObject({ ...restrictions, team: null });
    expect(classmate.welcome.you).toMatchObject({ muted: false, team: 0 });
  });

  test("the host's seat, and a seat of another room, are out of reach", async () => {
    const lesson = await school.lesson();
    const seats = [await lesson.host(), await (await school.lesson()).join('Sam')];
    for (const { id } of seats) {
      expect(await lesson.teacher.outcome('DELETE', `${lesson.path}/seats/${id}`)).toBe(
        'not-found',
      );
    }
  });
});

test('a rename reaches everyone, but muting, freezing and a hand only the student and the host', async () => {
  const lesson = await school.lesson();
  const [host, student, classmate] = [
    await lesson.host(),
    await lesson.join('Sam'),
    await lesson.join('Bea'),
  ];
  await lesson.setSeat(student, { muted: true, frozen: true });
  await student.send('seat:hand', { raised: true });
  for (const seat of [host, student]) {
    const update = await seat.next('seat:update', ({ handRaised }) => handRaised);
    expect(update).toMatchObject({ id: student.id, muted: true, frozen: true });
  }
  await lesson.setSeat(student, { name: 'Samuel' });
  expect(await classmate.heard('seat:update')).toEqual([]);
  expect(await classmate.heard('member:update')).toEqual([
    { id: student.id, role: 'student', name: 'Samuel', slot: 1, connected: true, team: null },
  ]);
  await expect(lesson.setSeat(student, { name: 'bea' })).rejects.toThrow('name-taken');
});

test('teams are even, leave spectators out, take late joiners into the smallest, and end', async () => {
  const lesson = await school.lesson();
  const tickets = [];
  for (const name of 'ABCDEFGH') tickets.push(await lesson.ask(name));
  await lesson.setSeat({ id: tickets[0].seatId }, { spectator: true });
  const sizes = async () => {
    const seats = await lesson.seats();
    return [0, 1, 2].map((team) => seats.filter((seat) => seat.team === team).length);
  };

  await lesson.teacher.post(`${lesson.path}/teams`, { count: 3 });
  expect(await sizes()).toEqual([3, 2, 2]);
  await lesson.ask('Late');
  await lesson.setSeat({ id: tickets[0].seatId }, { spectator: false });
  expect(await sizes()).toEqual([3, 3, 3]);
  await lesson.teacher.post(`${lesson.path}/teams`, { count: 0 });
  await lesson.ask('Later');
  expect(await sizes()).toEqual([0, 0, 0]);
});
