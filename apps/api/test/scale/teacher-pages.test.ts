import { afterAll, expect, test } from 'vitest';
import { asStudents, openClass } from '../harness/class';
import { openSchool } from '../harness/school';
import { countQueries } from './count-queries';
import { LARGE_SCHOOL, seedLargeSchool } from './large-school';

const school = await openSchool();
afterAll(school.close);
const teacher = await school.teacher();
await seedLargeSchool(school.db);

const { classesEach, lessonsEach, studentsEach, presentEach } = LARGE_SCHOOL;
const queriesOf = (path) => countQueries(() => teacher.get(path));
const [lesson] = (await teacher.get('/api/lessons')).items;

test('the school has 200 teachers and 10,000 past lessons', async () => {
  expect(await school.db.user.count({ where: { role: 'teacher' } })).toBe(200);
  expect(await school.db.lesson.count({ where: { endedAt: { not: null } } })).toBe(10_000);
  expect(lesson.attendance).toEqual({
    present: presentEach,
    absent: studentsEach - presentEach,
    guest: 0,
  });
});

test.for([
  ['classes', '/api/classes?', classesEach],
  ['lessons', '/api/lessons?', classesEach * lessonsEach],
  ['a room’s lessons', `/api/lessons?roomId=${lesson.room.id}&`, lessonsEach],
  ['a class’s lessons', `/api/lessons?classId=${lesson.class.id}&`, lessonsEach],
  ['a transcript', `/api/lessons/${lesson.id}/chat?`, 2],
])(
  'the list of %s is paged, and takes as many queries for all rows as for one',
  async ([, path, total]) => {
    const { items } = await teacher.get(`${path}limit=100`);
    expect(items).toHaveLength(total);

    const limit = Math.ceil(total / 3);
    let page = await teacher.get(`${path}limit=${limit}`);
    expect(page.items).toHaveLength(limit);
    const paged = page.items;
    while (page.next) {
      page = await teacher.get(`${path}limit=${limit}&cursor=${page.next}`);
      paged.push(...page.items);
    }
    expect(paged).toEqual(items);

    expect(await teacher.outcome('GET', `${path}limit=101`)).toBe('invalid-payload');
    expect(await queriesOf(`${path}limit=100`)).toBe(await queriesOf(`${path}limit=1`));
  },
);

test('a leaderboard and a report take no more queries as they grow', async () => {
  const paths = [`/api/classes/${lesson.class.id}/leaderboard`, `/api/lessons/${lesson.id}`];
  const counts = async () => [await queriesOf(paths[0]), await queriesOf(paths[1])];
  const large = await counts();
  expect((await teacher.get(paths[0])).lessonCount).toBe(lessonsEach);

  await school.db.lesson.deleteMany({
    where: { classId: lesson.class.id, id: { not: lesson.id } },
  });
  await school.db.seat.deleteMany({ where: { lessonId: lesson.id, slot: { gt: 1 } } });
  await school.db.student.deleteMany({ where: { classId: lesson.class.id, position: { gt: 1 } } });
  expect(await counts()).toEqual(large);
});

test('importing 300 students takes as many queries as importing one', async () => {
  const names = Array.from({ length: 300 }, (_, n) => `Student ${n}`);
  const { path } = await openClass(teacher, names);
  const importing = (some) =>
    countQueries(() => teacher.post(`${path}/import`, { students: asStudents(some) }));
  expect(await importing(names)).toBe(await importing(names.slice(0, 1)));
});
