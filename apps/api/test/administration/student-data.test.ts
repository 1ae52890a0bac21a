import { randomUUID } from 'node:crypto';
import { studentExportSchema } from '@puckroom/protocol';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { ago, DAY_MS } from '../../src/common/time';
import { Retention } from '../../src/student-data/retention';
import { Lesson } from '../harness/lesson';
import { openSchool } from '../harness/school';
import { storedText } from './stored-text';

const school = await openSchool();
afterAll(school.close);
const { db } = school;
afterEach(() =>
  db.$transaction([db.lesson.deleteMany(), db.class.deleteMany(), db.policy.deleteMany()]),
);
const admin = await school.admin();

const search = async (name) => (await admin.post('/api/student-data/search', { name })).items;
const ask = (what, ...refs) => admin.post(`/api/student-data/${what}`, { refs });

function classOf(teacher, names, createdAt = new Date()) {
  const students = { create: names.map((name, position) => ({ name, position, createdAt })) };
  return db.class.create({ data: { name: '9B', teacherId: teacher.user.id, students } });
}

/** A lesson in progress, in which a listed student and a visitor have chatted and scored. */
async function playedLesson(listed, visitor) {
  const teacher = await school.teacher();
  const { id: classId } = await classOf(teacher, [listed]);
  const lesson = await Lesson.open(teacher, {
    classId,
    settings: { chat: 'room', privateChat: true },
  });
  const [host, one, other] = [
    await lesson.host(),
    await lesson.join(listed),
    await lesson.join(visitor),
  ];
  await one.send('chat:send', { text: 'my own words' });
  await other.send('chat:send', { text: 'a whisper', to: one.id });
  await other.send('chat:send', { text: 'to the room' });
  const scores = [one, other].map(({ id }, index) => ({
    seatId: id,
    points: 7 - index,
    rank: index + 1,
    team: null,
  }));
  await host.send('game:result', { id: randomUUID(), game: 'lab', round: 1, scores });
  await host.send('game:checkpoint', {
    version: 1,
    game: 'lab',
    state: { answer: 'their answer' },
  });
  return { lesson, one, other };
}

describe('one student', () => {
  test('is found on lists and among typed names, in any letter case', async () => {
    await playedLesson('Émile Ødegård', 'émile');
    await (await school.lesson({ name: 'Optics' })).join('ÉMILE');

    const found = await search('éMILE');
    expect(found.map(({ name, place, lessons }) => [name, place, lessons])).toEqual([
      ['Émile Ødegård', '9B', 1],
      ['ÉMILE', 'Optics', 1],
      ['émile', 'Physics', 1],
    ]);
    for (const name of ['.*', '%', '(', '\\', '🙂', 'Okafor'])
      expect(await search(name)).toEqual([]);
  });

  test('is exported whole, without the name of any classmate', async () => {
    await playedLesson('Zuleika Quist', 'Barnaby');
    const data = await ask('export', (await search('zuleika'))[0].ref);

    expect(studentExportSchema.parse(data)).toEqual(data);
    expect(data.classLists).toMatchObject([{ name: 'Zuleika Quist', class: '9B' }]);
    expect(data.seats).toMatchObject([
      {
        room: 'Physics',
        teacher: 'Maria Okafor',
        scores: [{ round: 1, points: 7, rank: 1 }],
        messages: [
          { from: 'this student', to: 'room', text: 'my own words' },
          { from: 'another student', to: 'this student', text: 'a whisper' },
        ],
      },
    ]);
    expect(JSON.stringify(data)).not.toContain('Barnaby');
  });

  test("is erased from every table, and from classmates' screens", async () => {
    const { lesson, one, other } = await playedLesson('Zuleika Quist', 'Barnaby');
    await lesson.setSeat(one, { muted: true });
    expect(await storedText(db)).toContain('zuleika');

    expect(await ask('erase', (await search('zuleika'))[0].ref)).toEqual({
      classListEntries: 1,
      seats: 1,
    });
    expect(await one.next('seat:closed')).toEqual({ reason: 'seat-ended' });
    expect(await other.next('member:gone')).toEqual({ seatId: one.id });
    expect(await other.heard('chat:deleted')).toHaveLength(2);
    expect(await storedText(db)).not.toMatch(/zuleika|my own words|a whisper/);
    const [kept] = (await ask('export', { name: 'barnaby' })).seats;
    expect(kept).toMatchObject({ scores: [{ points: 6 }], messages: [{ text: 'to the room' }] });
  });

  test('is erased from past lessons by typed name, sparing namesakes and teachers', async () => {
    await playedLesson('Sam', 'Tam');
    const [here, there] = [await school.lesson(), await Lesson.open(await school.teacher('Sam'))];
    for (const lesson of [here, here, there]) {
      await lesson.teacher.patch(lesson.path, { closed: false });
      await lesson.ask(lesson === here ? 'Sam' : 'Uma');
      await lesson.teacher.patch(lesson.path, { closed: true });
    }
    await (await school.lesson()).ask('SAM');

    const { ref } = (await search('sam')).find(({ lessons }) => lessons === 2);
    expect(await ask('erase', ref)).toEqual({ classListEntries: 0, seats: 2 });
    expect(await ask('erase', { name: 'sam' })).toEqual({ classListEntries: 0, seats: 1 });
    expect(await search('sam')).toMatchObject([{ place: '9B', lessons: 1 }]);
  });

  test.each([[[]], [[{}]], [[{ name: '' }]], [[{ name: 'Sam', teacher: 'misspelt' }]]])(
    'must be named: %j is refused',
    async (refs) => {
      expect(await admin.outcome('POST', '/api/student-data/erase', { refs })).toBe(
        'invalid-payload',
      );
    },
  );
});

describe('retention', () => {
  const sweep = () => school.app.get(Retention).sweep();

  async function endDaysAgo({ teacher, path, room }, days) {
    await teacher.patch(path, { closed: true });
    await db.lesson.updateMany({
      where: { roomId: room.id },
      data: { endedAt: ago(days * DAY_MS) },
    });
    await db.class.updateMany({ data: { lastTaughtAt: ago(days * DAY_MS) } });
    await db.student.updateMany({ data: { createdAt: ago(200 * DAY_MS) } });
  }

  test('keeps a lesson for 90 days, and then nothing of its students', async () => {
    const { lesson } = await playedLesson('Zuleika Quist', 'Barnaby');
    const traces = ['zuleika', 'barnaby', 'my own words', 'their answer'];
    const remaining = async () => {
      await sweep();
      const text = await storedText(db);
      return traces.filter((trace) => text.includes(trace));
    };

    await endDaysAgo(lesson, 89);
    expect(await remaining()).toEqual(traces);
    await endDaysAgo(lesson, 91);
    expect(await remaining()).toEqual([]);
    expect(await lesson.teacher.get(lesson.path)).toMatchObject({ class: { name: '9B' } });
  });

  test('keeps a whole class list while it is taught or added to', async () => {
    const teacher = await school.teacher();
    const old = ago(200 * DAY_MS);
    const taught = await classOf(teacher, ['Absent Ann'], old);
    await (await Lesson.open(teacher, { classId: taught.id })).host();
    const growing = await classOf(teacher, ['Old Olu'], old);
    await db.student.create({ data: { classId: growing.id, name: 'New Noor', position: 1 } });
    await classOf(teacher, ['Gone Gil'], old);

    await sweep();
    const names = (await db.student.findMany()).map(({ name }) => name);
    expect(names.sort()).toEqual(['Absent Ann', 'New Noor', 'Old Olu']);
  });

  test('keeps the list of a class that was lately taught, though its reports are deleted', async () => {
    const teacher = await school.teacher();
    const { id: classId } = await classOf(teacher, ['Absent Ann'], ago(200 * DAY_MS));
    const lesson = await Lesson.open(teacher, { classId });
    await lesson.join('Ann');
    const { lessonId } = await teacher.get(lesson.path);
    await teacher.post(`/api/lessons/${lessonId}/end`);
    await teacher.delete(`/api/lessons/${lessonId}`);

    await sweep();
    expect([await db.lesson.count(), await db.student.count()]).toEqual([0, 1]);
  });

  test('follows the periods that the school sets, through a long backlog', async () => {
    const lesson = { teacherId: admin.user.id, roomName: 'Old', endedAt: ago(8 * DAY_MS) };
    await db.lesson.createMany({ data: Array(450).fill(lesson) });
    await school.lesson();
    await db.auditEntry.updateMany({ data: { at: ago(31 * DAY_MS) } });
    const counts = async () => [await db.lesson.count(), await db.auditEntry.count()];
    const before = await counts();
    await sweep();
    expect(await counts()).toEqual(before);

    await admin.patch('/api/policy', { retentionDays: 7, auditRetentionDays: 30 });
    await sweep();
    expect(await counts()).toEqual([0, 1]);
  });
});
