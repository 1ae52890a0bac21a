import { randomUUID } from 'node:crypto';
import { leaderboardSchema, lessonReportSchema, REPORT_LIMITS } from '@puckroom/protocol';
import { afterAll, expect, test } from 'vitest';
import { ago, MINUTE_MS } from '../src/common/time';
import { openClass } from './harness/class';
import { openSchool } from './harness/school';

const school = await openSchool();
afterAll(school.close);

const open = async (names) => openClass(await school.teacher(), names);
const statuses = ({ attendees }) => attendees.map(({ name, status }) => `${name}: ${status}`);

/** A round that these seats finish in this order. */
async function play(host, seats, topPoints = 10) {
  const scores = seats.map(({ id }, index) => ({
    seatId: id,
    points: topPoints - index,
    rank: index + 1,
    team: null,
  }));
  expect(await host.send('game:result', { id: randomUUID(), game: 'lab', round: 1, scores })).toBe(
    'ok',
  );
}

test('attendance counts those who were let in, under the name on the list', async () => {
  const { lesson, report } = await open(['Ada Obi', 'Sam Lee', 'Sam Lee', 'Ben Ito', 'Cy Roy']);
  await lesson.join('ada');
  await lesson.join('Sam Lee');
  await lesson.ask('Ben Ito');
  await lesson.set({ waitingRoom: true });
  await lesson.join('Cy Roy');

  const live = lessonReportSchema.parse(await report());
  expect(statuses(live)).toEqual([
    'Ada Obi: present',
    'Sam Lee: absent',
    'Sam Lee: absent',
    'Ben Ito: absent',
    'Cy Roy: absent',
    'Sam Lee: guest',
  ]);
  expect(live).toMatchObject({ endedAt: null, attendance: { present: 1, absent: 4, guest: 1 } });
});

test('the teacher says who a guest was, but only from the lesson and its class', async () => {
  const [{ teacher, students, lesson, report }, other] = [
    await open(['Ada Obi']),
    await open(['Ben Ito']),
  ];
  const [guest, stranger] = [await lesson.join('Rocket'), await other.lesson.join('Comet')];
  const path = `/api/lessons/${(await report()).id}/matches`;
  const match = (seat, studentId) =>
    teacher.outcome('POST', path, { seatIds: [seat.id], studentId });

  expect(await match(guest, other.students[0].id)).toBe('invalid-payload');
  expect(await match(stranger, students[0].id)).toBe('invalid-payload');
  await match(guest, students[0].id);
  expect(statuses(await report())).toEqual(['Ada Obi: present']);
  await match(guest, null);
  expect(statuses(await report())).toEqual(['Ada Obi: absent', 'Rocket: guest']);
});

test('ending a lesson keeps its times, paths, results and chat, and leaves the room open', async () => {
  const { teacher, path, lesson, report } = await open(['Ada Obi']);
  const [host, ada] = [await lesson.host(), await lesson.join('Ada Obi')];
  const since = ago(10 * MINUTE_MS);
  await school.db.seat.update({
    where: { id: ada.id },
    data: { joinedAt: since, connectedAt: since },
  });
  await ada.send('link:report', { path: 'websocket', rttMs: 9 });
  await ada.send('link:report', { path: 'turn-udp', rttMs: 9 });
  await ada.send('chat:send', { text: 'Hello' });
  await play(host, [host, ada]);
  await expect
    .poll(async () => (await report()).attendees[0].paths)
    .toEqual(['turn-udp', 'websocket']);

  const { id } = await report();
  await teacher.post(`/api/lessons/${id}/end`);
  await ada.next('disconnect');
  await teacher.post(`${path}/students`, { name: 'Ben Ito' });
  const ended = await report();
  expect(statuses(ended)).toEqual(['Ada Obi: present']);
  expect(ended.attendees[0].presentMs).toBe(Date.parse(ended.endedAt) - since.getTime());
  expect(ended.rounds).toMatchObject([{ scores: [{ seatId: ada.id, points: 9, rank: 2 }] }]);
  expect((await teacher.get(`/api/lessons/${id}/chat`)).items).toMatchObject([{ text: 'Hello' }]);

  await lesson.join('Ben Ito');
  await teacher.post(`/api/lessons/${id}/end`);
  expect((await report()).endedAt).toBeNull();
});

test('the list has a teacher’s own lessons, without those that no student joined', async () => {
  const { teacher, id, lesson, report } = await open(['Ada Obi']);
  await lesson.host();
  await teacher.post(`/api/lessons/${(await report()).id}/end`);
  await lesson.join('Ada Obi');

  const count = async (browser, query) => (await browser.get(`/api/lessons?${query}`)).items.length;
  expect(await count(teacher, `classId=${id}`)).toBe(1);
  expect(await count(teacher, `classId=${randomUUID()}`)).toBe(0);
  expect(await count(await school.teacher(), `classId=${id}`)).toBe(0);
});

test('the leaderboard adds up lessons by place, whatever the points', async () => {
  const { teacher, path, lesson, report } = await open(['Ada Obi', 'Ben Ito', 'Cy Roy']);
  const [ada, ben] = [await lesson.join('Ada'), await lesson.join('Ben Ito')];
  await play(await lesson.host(), [ada, ben], 100_000);
  await teacher.post(`/api/lessons/${(await report()).id}/end`);
  const [host, ...seats] = [
    await lesson.host(),
    await lesson.join('Ben'),
    await lesson.join('Ada Obi'),
  ];
  await play(host, seats, 1);
  await play(host, seats, 1);

  expect(leaderboardSchema.parse(await teacher.get(`${path}/leaderboard`))).toMatchObject({
    lessonCount: 2,
    standings: [
      { name: 'Ben Ito', rank: 1, rating: 60, rounds: 3, wins: 2 },
      { name: 'Ada Obi', rank: 2, rating: 40, rounds: 3, wins: 1 },
    ],
  });

  const later = {
    teacherId: teacher.user.id,
    classId: (await report()).class.id,
    roomName: 'Later',
  };
  for (let n = 0; n < REPORT_LIMITS.leaderboardLessons; n++) {
    const rounds = { create: { id: randomUUID(), game: 'lab', number: 1 } };
    await school.db.lesson.create({ data: { ...later, rounds } });
  }
  expect(await teacher.get(`${path}/leaderboard`)).toEqual({
    lessonCount: REPORT_LIMITS.leaderboardLessons,
    olderLessonCount: 2,
    standings: [],
  });
});

test('another class takes over a lesson with students in it, but not one that they have left', async () => {
  const { teacher, id, lesson, report } = await open(['Ada Obi']);
  const { id: otherId } = await teacher.post('/api/classes', { name: '10C' });
  const ada = await lesson.join('Ada Obi');
  await teacher.patch(lesson.path, { classId: otherId });
  expect(await report()).toMatchObject({ class: { name: '10C' }, endedAt: null });

  await teacher.patch(lesson.path, { classId: id });
  ada.socket.close();
  await expect.poll(async () => (await teacher.get(lesson.path)).studentsConnected).toBe(0);
  expect(await teacher.patch(lesson.path, { classId: otherId })).toMatchObject({ lessonId: null });
  expect(await report()).toMatchObject({ class: { name: '9B' }, attendance: { present: 1 } });
});
