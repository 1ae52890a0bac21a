import { randomUUID } from 'node:crypto';
import { encodeRun, FILE_LIMITS, SIGNALLING } from '@puckroom/protocol';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openSchool } from './harness/school';

const school = await openSchool();
afterAll(school.close);

const { blockBytes } = FILE_LIMITS;

const offerTo = ({ id: to }, bytes = 4 * blockBytes) => ({
  id: randomUUID(),
  to,
  name: 'a.txt',
  bytes,
});
const run = ({ id }, index, bytes = blockBytes) =>
  encodeRun({ id, index, data: new Uint8Array(bytes) });
const want = ({ id }, index) => ({ id, index, count: 1, doneBytes: 0 });
const signal = (from, to) =>
  from.send(SIGNALLING.offer, { sessionId: 's', target: to.id, signal: {} });

async function classmates() {
  const lesson = await school.lesson({ settings: { files: 'room' } });
  const host = await lesson.host();
  const [ada, ben, cy] = await Promise.all(['Ada', 'Ben', 'Cy'].map((name) => lesson.join(name)));
  const offer = offerTo(ben);
  expect(await ada.send('file:offer', offer)).toBe('ok');
  return { lesson, host, ada, ben, cy, offer, accept: { id: offer.id } };
}

test('refuses an offer that the room does not allow, before anyone hears of it', async () => {
  const lesson = await school.lesson();
  const [host, ada, ben] = [
    await lesson.host(),
    await lesson.join('Ada'),
    await lesson.join('Ben'),
  ];
  const outsider = await (await school.lesson()).host();
  const offer = (from, ...to) => from.send('file:offer', offerTo(...to));

  expect(await offer(ada, host, host.welcome.room.maxFileBytes + 1)).toBe('too-large');
  expect(await offer(ada, ben)).toBe('forbidden');
  expect([await offer(ada, ada), await offer(outsider, ben)]).toEqual(['not-found', 'not-found']);
  await lesson.set({ files: 'room', waitingRoom: true });
  expect(await offer(ada, await lesson.join('Late'))).toBe('not-found');
  await lesson.setSeat(ada, { muted: true });
  expect(await offer(ada, ben)).toBe('muted');
  await lesson.set({ files: 'off' });
  expect([await offer(ada, host), await offer(host, ben)]).toEqual(['forbidden', 'forbidden']);
  expect([await host.heard('file:offer'), await ben.heard('file:offer')]).toEqual([[], []]);
});

test('cleans a name, and bounds a seat’s open offers', async () => {
  const { ada, ben, cy, offer, accept } = await classmates();
  expect(await ada.send('file:offer', { ...offer, bytes: 1 })).toBe('invalid-payload');
  for (let count = 1; count < FILE_LIMITS.offers.student; count++) {
    await ada.send('file:offer', { ...offerTo(cy), name: '..\\NUL.txt' });
  }
  expect(await cy.next('file:offer')).toMatchObject({ from: ada.id, name: '_NUL.txt' });
  expect(await ada.send('file:offer', offerTo(cy))).toBe('too-large');
  expect(await ada.send('file:offer', offer)).toBe('ok');
  await ben.send('file:end', { ...accept, ending: 'declined' });
  expect(await ada.send('file:offer', offerTo(cy))).toBe('ok');
});

test('masks swearing in the name of a student’s file', async () => {
  const { ada, cy } = await classmates();
  await ada.send('file:offer', { ...offerTo(cy), name: 'class_is_sh1t.txt' });
  expect((await cy.next('file:offer')).name).toBe('class_is____.txt');
});

test('lets classmates signal each other only during an accepted transfer', async () => {
  const { ada, ben, cy, accept } = await classmates();
  const bothWays = async () => [await signal(ada, ben), await signal(ben, ada)];
  expect(await bothWays()).toEqual(['peer-not-allowed', 'peer-not-allowed']);
  for (const other of [ada, cy]) expect(await other.send('file:accept', accept)).toBe('not-found');

  await ben.send('file:accept', accept);
  expect(await bothWays()).toEqual(['ok', 'ok']);
  expect(await signal(cy, ben)).toBe('peer-not-allowed');
  expect(await ada.send('file:end', { ...accept, ending: 'received' })).toBe('not-found');
  await ben.send('file:end', { ...accept, ending: 'received' });
  expect(await bothWays()).toEqual(['peer-not-allowed', 'peer-not-allowed']);
});

test('relays each run once, when it is asked for, and none past the size offered', async () => {
  const { ada, ben, cy, offer, accept } = await classmates();
  expect(await ben.send('file:want', want(offer, 0))).toBe('forbidden');
  await ben.send('file:accept', accept);
  expect(await ada.send('file:run', run(offer, 0))).toBe('forbidden');

  for (const index of [0, 4]) await ben.send('file:want', want(offer, index));
  expect(await cy.send('file:run', run(offer, 0))).toBe('not-found');
  expect(await ada.send('file:run', run(offer, 0))).toBe('ok');
  expect(await ada.send('file:run', run(offer, 0))).toBe('forbidden');
  expect(await ada.send('file:run', run(offer, 4))).toBe('too-large');
  expect(await ben.heard('file:run')).toHaveLength(1);
  expect(await ben.heard('file:end')).toEqual([{ id: offer.id, ending: 'damaged' }]);
});

test.for(['the room’s setting', 'the school’s limit'])(
  'stops a transfer for good when %s changes',
  async (what) => {
    const { lesson, ada, ben, offer, accept } = await classmates();
    await ben.send('file:accept', accept);
    await ben.send('file:want', want(offer, 0));
    if (what === 'the room’s setting') {
      for (const files of ['teacher', 'room']) await lesson.set({ files });
    } else {
      const admin = await school.admin();
      const limit = (maxFileBytes) => admin.patch('/api/policy', { maxFileBytes });
      onTestFinished(() => limit(ada.welcome.room.maxFileBytes));
      await limit(blockBytes);
    }
    expect(await ada.send('file:run', run(offer, 0))).toBe('not-found');
    expect(await signal(ada, ben)).toBe('peer-not-allowed');
  },
);
