import { afterAll, expect, test } from 'vitest';
import { openSchool } from '../harness/school';
import { countQueries } from '../scale/count-queries';
import { seedLargeSchool } from '../scale/large-school';

const school = await openSchool();
afterAll(school.close);
const { db } = school;
const admin = await school.admin();

await seedLargeSchool(db);
await db.$executeRaw`
  INSERT INTO "Session" (id, "tokenHash", "userId", "expiresAt")
  SELECT uuidv7(), id, ${admin.user.id}::uuid, now() + interval '1 day' FROM "User" WHERE role = 'teacher'`;
await db.$executeRaw`
  INSERT INTO "AuditEntry" (id, kind, action, "seatId", details)
  SELECT id, 'moderation', 'DELETE /api/rooms/:id/seats/:seatId', id, '{}' FROM "Seat" WHERE slot = 1`;
// So that every room has a lesson to be looked into.
await db.$executeRaw`
  UPDATE "Room" room SET "lessonId" = (SELECT id FROM "Lesson" WHERE "roomId" = room.id LIMIT 1)`;

const get =
  (path, fixed = {}) =>
  (page) =>
    admin.get(`${path}?${new URLSearchParams({ ...fixed, ...page })}`);
const search = (page) => admin.post('/api/student-data/search', { name: 'student 2', ...page });

test.for([
  { list: 'staff', rows: 201, read: get('/api/users') },
  { list: 'sessions', rows: 201, read: get(`/api/users/${admin.user.id}/sessions`) },
  { list: 'rooms', rows: 1000, read: get('/api/overview/rooms', { show: 'all' }) },
  { list: 'audit entries', rows: 10_000, read: get('/api/audit', { kind: 'moderation' }) },
  { list: 'students', rows: 1000, read: search },
])('$list come in pages, and 100 take no more queries than 2', async ({ rows, read }) => {
  expect((await read({})).items).toHaveLength(25);
  await expect(read({ limit: 101 })).rejects.toThrow('invalid-payload');
  await expect(read({ cursor: 'made up' })).rejects.toThrow('invalid-payload');

  const seen = [];
  for (let page = { next: undefined }; page.next !== null;) {
    page = await read({ limit: 100, ...(page.next && { cursor: page.next }) });
    seen.push(...page.items.map((item) => item.id ?? JSON.stringify(item.ref)));
  }
  expect([seen.length, new Set(seen).size]).toEqual([rows, rows]);

  const few = await countQueries(() => read({ limit: 2 }));
  expect(await countQueries(() => read({ limit: 100 }))).toBe(few);
});

test('the export of 100 seats takes no more queries than that of 10', async () => {
  const refs = (await search({ limit: 10 })).items.map(({ ref }) => ref);
  const save = (count) => admin.post('/api/student-data/export', { refs: refs.slice(0, count) });
  expect((await save(1)).seats).toHaveLength(10);
  expect(await countQueries(() => save(10))).toBe(await countQueries(() => save(1)));
});
