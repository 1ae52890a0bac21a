import { randomUUID } from 'node:crypto';
import { afterAll, expect, test } from 'vitest';
import { openSchool } from './harness/school';

const school = await openSchool();
afterAll(school.close);

async function classroom(settings) {
  const lesson = await school.lesson({ settings });
  const host = await lesson.host();
  const [ann, bob, cat] = [
    await lesson.join('Ann'),
    await lesson.join('Bob'),
    await lesson.join('Cat'),
  ];
  return { lesson, host, ann, bob, cat };
}

test.for([
  [{ chat: 'off' }, undefined, 'chat-off', []],
  [{ chat: 'off', privateChat: true }, 'bob', 'chat-off', []],
  [{ chat: 'teacher' }, undefined, 'ok', ['host', 'ann']],
  [{ chat: 'teacher', privateChat: true }, 'bob', 'forbidden', []],
  [{ chat: 'room' }, undefined, 'ok', ['host', 'ann', 'bob', 'cat']],
  [{ chat: 'room' }, 'host', 'ok', ['host', 'ann']],
  [{ chat: 'room' }, 'bob', 'forbidden', []],
  [{ chat: 'room', privateChat: true }, 'bob', 'ok', ['host', 'ann', 'bob']],
])(
  'with %j, a message to %s is %s and read by %j, live and after a reload',
  async ([settings, to, outcome, readers]) => {
    const { lesson, ...seats } = await classroom(settings);
    expect(await seats.ann.send('chat:send', { text: 'Hello', to: seats[to]?.id })).toBe(outcome);
    for (const [name, seat] of Object.entries(seats)) {
      const expected = readers.includes(name) ? [{ text: 'Hello', from: { name: 'Ann' } }] : [];
      expect(await seat.heard('chat:message')).toMatchObject(expected);
      expect((await lesson.connect(seat.ticket).welcomed()).welcome.chat).toMatchObject(expected);
    }
  },
);

test('a muted student is refused, and only the teacher makes announcements', async () => {
  const { lesson, ann, bob } = await classroom({ chat: 'room' });
  await lesson.setSeat(ann, { muted: true });
  expect(await ann.send('chat:send', { text: 'Hello' })).toBe('muted');
  expect(await bob.send('chat:send', { text: 'Go home', announcement: true })).toBe('forbidden');
  await lesson.teacher.post(`${lesson.path}/chat`, { text: 'Look up', announcement: true });
  expect(await ann.heard('chat:message')).toMatchObject([
    { announcement: true, from: { role: 'host' } },
  ]);
});

test('swearing is masked, and markup stays the text that was typed', async () => {
  const lesson = await school.lesson();
  const name = '<img src=x onerror=alert(1)>';
  const text = `<script>alert("hi")</script> '); DROP TABLE "Seat"; --`;
  const [host, student] = [await lesson.host(), await lesson.join(name)];
  await student.send('chat:send', { text });
  await student.send('chat:send', { text: 'The mass is sh\u200bit' });
  expect(await host.heard('chat:message')).toMatchObject([
    { text, from: { name } },
    { text: 'The mass is ***' },
  ]);

  const { headers, body } = await lesson.teacher.send('GET', `${lesson.path}/chat`);
  expect(body.items[1]).toMatchObject({ text, from: { name } });
  expect(headers.get('content-type')).toMatch('application/json');
  expect(headers.get('x-content-type-options')).toBe('nosniff');
});

test('a message sent twice is stored once, and stays gone once deleted', async () => {
  const { lesson, ann, bob } = await classroom({ chat: 'room' });
  const draft = { id: randomUUID(), text: 'Oops' };
  await Promise.all([ann.send('chat:send', draft), ann.send('chat:send', draft)]);
  expect(await bob.send('chat:send', draft)).toBe('invalid-payload');

  const other = await school.lesson();
  expect(await other.teacher.outcome('DELETE', `${other.path}/chat/${draft.id}`)).toBe('not-found');
  await lesson.teacher.delete(`${lesson.path}/chat/${draft.id}`);
  expect(await ann.send('chat:send', draft)).toBe('ok');
  expect(await bob.heard('chat:message')).toHaveLength(1);
  expect(await bob.heard('chat:deleted')).toEqual([{ id: draft.id }]);
  expect((await lesson.teacher.get(`${lesson.path}/chat`)).items).toEqual([]);
});

test('the transcript comes in pages, the newest first', async () => {
  const { teacher, path } = await school.lesson();
  for (const text of 'ABC') await teacher.post(`${path}/chat`, { text });
  const first = await teacher.get(`${path}/chat?limit=2`);
  const second = await teacher.get(`${path}/chat?limit=2&cursor=${first.next}`);
  expect([...first.items, ...second.items].map(({ text }) => text)).toEqual(['C', 'B', 'A']);
  expect(second.next).toBeNull();
});

test('a message keeps the name of the member of staff who wrote it, whoever hosts', async () => {
  const { lesson, host } = await classroom({ chat: 'room' });
  const admin = await school.admin();
  await host.send('chat:send', { text: 'Good morning' });
  await admin.post(`${lesson.path}/chat`, { text: 'Fire drill at ten' });
  await lesson.host(admin);
  await lesson.teacher.post(`${lesson.path}/chat`, { text: 'Back soon' });

  const { chat } = (await lesson.join('Dan')).welcome;
  expect(chat.map(({ from }) => from.name)).toEqual(['Maria Okafor', 'Ida Admin', 'Maria Okafor']);
});
