import { DEFAULT_POLICY, MIB } from '@puckroom/protocol';
import { afterAll, afterEach, expect, test } from 'vitest';
import { Lesson } from '../harness/lesson';
import { openSchool } from '../harness/school';

const school = await openSchool();
afterAll(school.close);
afterEach(() => school.db.policy.deleteMany());
const admin = await school.admin();
const setPolicy = (rules) => admin.patch('/api/policy', rules);

test('starts at 90 days and 100 MB, and keeps changes made at the same moment', async () => {
  expect(await admin.get('/api/policy')).toMatchObject({
    retentionDays: 90,
    maxFileBytes: 100 * MIB,
  });
  const changes = [{ chat: 'off' }, { capacity: 30 }, { maxFileBytes: 4096 * MIB }];
  await Promise.all(changes.map(setPolicy));
  expect(await admin.get('/api/policy')).toEqual(Object.assign({}, DEFAULT_POLICY, ...changes));
});

test.each([
  { retentionDays: 0 },
  { maxFileBytes: 4096 * MIB + 1 },
  { capacity: 501 },
  { caht: 'off' },
])('refuses %j', async (rules) =>
  expect(await admin.outcome('PATCH', '/api/policy', rules)).toBe('invalid-payload'),
);

test("narrows a live room at once, and gives the teacher's choices back when lifted", async () => {
  const chosen = { chat: 'room', privateChat: true, files: 'room' };
  const lesson = await school.lesson({ settings: chosen });
  const [host, sam, tam] = [
    await lesson.host(),
    await lesson.join('Sam'),
    await lesson.join('Tam'),
  ];
  const whisper = () => sam.send('chat:send', { text: 'psst', to: tam.id });
  expect(await whisper()).toBe('ok');

  await setPolicy({ chat: 'teacher', files: 'off', maxFileBytes: MIB });
  const settings = { chat: 'teacher', privateChat: false, files: 'off' };
  for (const seat of [host, sam]) {
    expect(await seat.next('room:update')).toMatchObject({
      settings,
      allowed: settings,
      maxFileBytes: MIB,
    });
  }
  expect(await whisper()).toBe('forbidden');
  await sam.send('chat:send', { text: 'hello all' });
  expect(await tam.heard('chat:message')).toMatchObject([{ text: 'psst' }]);

  await setPolicy({ chat: 'off' });
  expect(await sam.send('chat:send', { text: 'anyone?' })).toBe('chat-off');
  expect((await lesson.join('Uma')).welcome.room.settings.chat).toBe('off');

  await setPolicy(DEFAULT_POLICY);
  expect((await lesson.teacher.get(lesson.path)).settings).toMatchObject(chosen);
  await setPolicy({ privateChat: false });
  expect(await whisper()).toBe('forbidden');
});

test.each([
  { settings: { chat: 'room' } },
  { settings: { privateChat: true } },
  { settings: { files: 'room' } },
  { settings: { names: 'typed' } },
  { capacity: 31 },
])('refuses a teacher, or an administrator, who asks for %j', async (change) => {
  const lesson = await school.lesson();
  await setPolicy({ chat: 'teacher', files: 'teacher', names: 'class', capacity: 30 });
  for (const staff of [lesson.teacher, admin]) {
    expect(await staff.outcome('PATCH', lesson.path, change)).toBe('against-policy');
  }
});

test('caps old, new and copied rooms, and unseats no one', async () => {
  const lesson = await school.lesson({ capacity: 40 });
  await Promise.all([lesson.join('Sam'), lesson.join('Tam')]);
  await setPolicy({ capacity: 1 });

  expect(await lesson.ask('Uma')).toMatchObject({ code: 'room-full' });
  expect(await lesson.teacher.get(lesson.path)).toMatchObject({
    capacity: 1,
    studentsConnected: 2,
  });
  expect(await lesson.teacher.post(`${lesson.path}/duplicate`)).toMatchObject({ capacity: 1 });
  expect((await school.lesson()).room.capacity).toBe(1);
  expect(await admin.outcome('POST', '/api/rooms', { name: 'Hall', capacity: 2 })).toBe(
    'against-policy',
  );
});

test('in place of typed names, takes the class list if there is one, and else generates', async () => {
  const teacher = await school.teacher();
  const students = { create: { name: 'Sam Lee', position: 0 } };
  const group = await school.db.class.create({
    data: { name: '9B', teacherId: teacher.user.id, students },
  });
  const [listed, bare] = [
    await Lesson.open(teacher, { classId: group.id }),
    await Lesson.open(teacher),
  ];
  const lookUp = ({ room }) => school.stranger().post('/api/join/lookup', { code: room.code });

  await setPolicy({ names: 'class' });
  expect(await lookUp(listed)).toEqual({ names: 'class', choices: ['Sam Lee'] });
  expect(await listed.ask('Tam')).toMatchObject({ code: 'name-refused' });
  expect((await bare.ask('Tam Real')).name).not.toContain('Tam Real');

  await setPolicy({ names: 'generated' });
  expect(await lookUp(listed)).toEqual({ names: 'generated', choices: [] });
});
