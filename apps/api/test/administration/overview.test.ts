import { afterAll, expect, test } from 'vitest';
import { LinkRecords } from '../../src/presence/link-records';
import { openSchool } from '../harness/school';

const school = await openSchool();
afterAll(school.close);

test("shows every teacher's live rooms, and each path's students and round trips", async () => {
  const admin = await school.admin();
  const [optics, waves] = [
    await school.lesson({ name: 'Optics' }),
    await school.lesson({ name: 'Waves' }),
  ];
  await school.lesson({ name: 'Idle' });
  await optics.host();
  const links = [
    [optics, 'Ann', 'direct', 10],
    [optics, 'Ben', 'direct', 20],
    [optics, 'Cai', 'direct', 90],
    [waves, 'Dev', 'polling', 300],
  ];
  for (const [lesson, name, path, rttMs] of links) {
    await (await lesson.join(name)).send('link:report', { path, rttMs });
  }
  await waves.join('Eve');
  await waves.ask('Away');
  await waves.set({ waitingRoom: true });
  await waves.join('Waiting');
  await school.app.get(LinkRecords).write();

  const overview = await admin.get('/api/overview');
  expect(overview).toMatchObject({ liveRooms: 2, students: 5, relay: { status: 'off' } });
  expect(overview.database.sizeBytes).toBeGreaterThan(1e6);
  expect(new Set(overview.paths)).toEqual(
    new Set([
      { path: 'direct', students: 3, medianRttMs: 20, p95RttMs: 90 },
      { path: 'polling', students: 1, medianRttMs: 300, p95RttMs: 300 },
      { path: null, students: 1, medianRttMs: null, p95RttMs: null },
    ]),
  );

  const rooms = async (query = '') => (await admin.get(`/api/overview/rooms?${query}`)).items;
  expect(await rooms()).toMatchObject([
    { name: 'Waves', hostConnected: false, studentsConnected: 2, medianRttMs: 300 },
    {
      name: 'Optics',
      teacher: 'Maria Okafor',
      hostConnected: true,
      studentsConnected: 3,
      medianRttMs: 20,
    },
  ]);
  expect(await rooms('show=all&search=idl')).toMatchObject([{ name: 'Idle' }]);

  await admin.patch(optics.path, { closed: true });
  expect(await admin.get('/api/overview')).toMatchObject({ liveRooms: 1, students: 2 });
});
