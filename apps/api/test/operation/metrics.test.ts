import { afterAll, expect, test } from 'vitest';
import { claimPort } from '../../src/common/ports';
import { withClient } from '../../src/database/with-client';
import { readSettings } from '../../src/settings/settings';
import { openSchool } from '../harness/school';

const TOKEN = 'a-token-for-the-test';
const port = await claimPort(0, '127.0.0.1');
const school = await openSchool({
  PUCKROOM_METRICS_PORT: String(port),
  PUCKROOM_METRICS_TOKEN: TOKEN,
  PUCKROOM_TURN_URLS: `turn:127.0.0.1:${await claimPort(0, '127.0.0.1')}?transport=tcp`,
  PUCKROOM_TURN_SECRET: 'a secret for the test',
});
afterAll(school.close);

const METRICS_URL = `http://127.0.0.1:${port}/metrics`;
const get = (url, token = TOKEN) => fetch(url, { headers: { authorization: `Bearer ${token}` } });

async function scrape() {
  const lines = (await (await get(METRICS_URL)).text()).matchAll(/^(\w.*) (\S+)$/gm);
  return Object.fromEntries([...lines].map(([, series, value]) => [series, Number(value)]));
}

test('metrics need both their own port and the token', async () => {
  expect((await get(METRICS_URL)).status).toBe(200);
  expect((await fetch(METRICS_URL)).status).toBe(401);
  expect((await get(METRICS_URL, `${TOKEN}x`)).status).toBe(401);
  for (const path of ['/metrics', '/api/metrics']) {
    expect(await (await get(school.url + path)).text()).not.toContain('puckroom_');
  }
  expect(readSettings({}).metrics).toBeUndefined();
  expect(() => readSettings({ PUCKROOM_METRICS_PORT: '9464' })).toThrow('PUCKROOM_METRICS_TOKEN');
});

test('a lesson shows in figures, with nothing that a user chose', async () => {
  const before = await scrape();
  const lesson = await school.lesson({ name: 'Quillfeather' });
  const [host, ann] = [await lesson.host(), await lesson.join('Quillon')];
  await lesson.join('Quilla');
  const frame = Buffer.from([1, 2, 3]);
  await ann.send('link:report', { path: 'websocket', rttMs: 5 });
  await ann.send('relay:to-host', frame);
  await host.send('relay:to-seat', { seatId: ann.id, frame });
  await host.send('relay:snapshot', frame);
  await host.send('relay:snapshot', frame);
  await ann.send('relay:snapshot', frame);
  await ann.send('Quill', frame);
  await lesson.seats();
  await school.stranger().send('GET', '/api/Quill?name=Quill');
  await school.stranger().send('GET', `${lesson.path}/seats`);
  await get(`${school.url}/Quill`);

  await expect.poll(scrape, { interval: 500 }).toMatchObject({
    puckroom_rooms: 1,
    puckroom_seat_sockets: 3,
    'puckroom_students{path="websocket"}': 1,
    'puckroom_students{path="none"}': 1,
    'puckroom_students{path="direct"}': 0,
    puckroom_database_up: 1,
    puckroom_relay_up: 0,
  });
  const after = await scrape();
  const growth = Object.entries(after).map(([name, value]) => [name, value - (before[name] ?? 0)]);
  expect(Object.fromEntries(growth)).toMatchObject({
    'puckroom_relayed_frames_total{kind="snapshot"}': 2,
    'puckroom_relayed_frames_total{kind="to-host"}': 1,
    'puckroom_relayed_frames_total{kind="to-seat"}': 1,
    'puckroom_refusals_total{transport="socket",code="forbidden"}': 1,
    'puckroom_refusals_total{transport="http",code="not-found"}': 1,
    'puckroom_http_request_duration_seconds_count{method="POST",route="/api/join",status="201"}': 2,
  });
  expect(after.process_resident_memory_bytes).toBeGreaterThan(0);
  expect(Object.keys(after).join()).not.toMatch(new RegExp(`Quill|${lesson.room.id}`));
});

test('a database that hangs shows as down, and the rest is still served', async () => {
  await withClient(school.databaseUrl, async (client) => {
    await client.query('BEGIN; LOCK "Seat"');
    const figures = await scrape();
    expect(figures).toMatchObject({ puckroom_database_up: 0, puckroom_relay_up: 0 });
    expect(Object.keys(figures).join()).not.toContain('puckroom_students');
  });
  await expect.poll(scrape).toMatchObject({ puckroom_database_up: 1 });
});
