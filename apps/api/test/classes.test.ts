import { CLASS_LIMITS, classSchema } from '@puckroom/protocol';
import { afterAll, expect, test } from 'vitest';
import { asStudents, openClass } from './harness/class';
import { openSchool } from './harness/school';

const school = await openSchool();
afterAll(school.close);

const open = async (names, settings?) => openClass(await school.teacher(), names, settings);
const namesOf = ({ students }) => students.map(({ name }) => name);

test('importing again keeps the history of those already there', async () => {
  const { teacher, path, lesson, report } = await open(['ADA OBI', 'Ben Ito'], { names: 'class' });
  await lesson.setSeat(await lesson.join('ADA OBI'), { name: 'Rocket' });
  const students = asStudents(['Cy Roy', 'Ada Obi']);

  const added = await teacher.post(`${path}/import`, { students });
  expect(namesOf(classSchema.parse(added))).toEqual(['Ben Ito', 'Cy Roy', 'Ada Obi']);
  const replaced = await teacher.post(`${path}/import`, { students, removeOthers: true });
  expect(replaced.students).toEqual(added.students.slice(1));
  expect((await report()).attendees).toMatchObject([
    { name: 'Cy Roy', status: 'absent' },
    { name: 'Ada Obi', status: 'present' },
  ]);
});

test('an import sent several times at once adds no one twice', async () => {
  const { teacher, path } = await open(['Ada Obi']);
  const students = asStudents(['Sam Lee', 'Sam Lee']);
  await Promise.all([1, 2, 3, 4].map(() => teacher.post(`${path}/import`, { students })));
  expect(namesOf(await teacher.get(path))).toEqual(['Ada Obi', 'Sam Lee', 'Sam Lee']);
});

test('a refused import names its cause and changes nothing', async () => {
  const { teacher, path } = await open(['Ada Obi']);
  const refusal = async (names) =>
    (await teacher.send('POST', `${path}/import`, { students: asStudents(names) })).body.message;

  expect(await refusal(['Ben Ito', 'x'.repeat(101)])).toMatch(/^students.1.name: .*100 characters/);
  expect(await refusal(['---'])).toMatch(/must have a letter/);
  expect(await refusal(['Be\0n'])).toMatch(/control characters/);
  expect(await refusal([])).toMatch(/must not be empty/);
  expect(await refusal(Array(CLASS_LIMITS.students).fill('Sam'))).toMatch(/would make 501/);
  expect(namesOf(await teacher.get(path))).toEqual(['Ada Obi']);
});

test('every student can pick a name of their own, however long or alike', async () => {
  const long = 'Wolfeschlegelsteinhausenbergerdorff'.repeat(2);
  const names = ['Sam Lee', 'sam lee', 'Sam Lee 2', `${long}a`, `${long}b`, `Ada ${long} Obi`];
  const { students, lesson, report } = await open(names, { names: 'class' });

  const { choices } = await school.stranger().post('/api/join/lookup', { code: lesson.room.code });
  expect(choices).toEqual([
    'Sam Lee',
    'sam lee 3',
    'Sam Lee 2',
    long.slice(0, 40),
    `${long.slice(0, 38)} 2`,
    'Ada Obi',
  ]);
  expect(students.map(({ seatName }) => seatName)).toEqual(choices);

  for (const choice of choices) await lesson.join(choice);
  expect((await report()).attendees).toMatchObject(
    names.map((name, index) => ({ name, seats: [{ name: choices[index] }] })),
  );
});

test('a student is reached only through their own class', async () => {
  const [mine, theirs] = [await open(['Ada Obi']), await open(['Ben Ito'])];
  const path = `${mine.path}/students/${theirs.students[0].id}`;
  expect(await mine.teacher.outcome('PATCH', path, { name: 'X' })).toBe('not-found');
  expect(await mine.teacher.outcome('DELETE', path)).toBe('not-found');
  expect((await mine.teacher.get('/api/classes')).items).toEqual([
    { id: mine.id, name: '9B', studentCount: 1 },
  ]);
});

test('deleting a class keeps its reports, and its room goes back to typed names', async () => {
  const { teacher, path, lesson, report } = await open(['Ada Obi'], { names: 'class' });
  await lesson.join('Ada Obi');
  await teacher.post(`/api/lessons/${(await report()).id}/end`);
  const host = await lesson.host();
  await teacher.patch(path, { name: '10B' });
  await teacher.delete(path);

  expect((await host.next('room:update')).settings.names).toBe('typed');
  expect((await teacher.get('/api/lessons')).items[1]).toMatchObject({
    class: { id: null, name: '10B' },
    attendance: { present: 0, absent: 0, guest: 1 },
  });
});
