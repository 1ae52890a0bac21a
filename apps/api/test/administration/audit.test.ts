import { afterAll, expect, test } from 'vitest';
import { openSchool } from '../harness/school';

const school = await openSchool();
afterAll(school.close);
const admin = await school.admin();

const latest = async (limit, filter = '') =>
  (await admin.get(`/api/audit?limit=${limit}${filter}`)).items.reverse();
const everything = async () => JSON.stringify(await school.db.auditEntry.findMany());

test('records sign-ins, and refusals without what was typed', async () => {
  const account = { email: 'noor@school.test', password: 'a long enough password' };
  await admin.post('/api/users', { ...account, name: 'Noor', role: 'teacher' });
  const logIn = (body) => school.stranger().send('POST', '/api/auth/login', body);
  await logIn({ ...account, password: 'a wrong password' });
  await logIn({ ...account, email: 'pupil@school.test' });
  await logIn(account);

  const attempt = { kind: 'sign-in', action: 'POST /api/auth/login', address: '127.0.0.1' };
  expect(await latest(3)).toMatchObject([
    { ...attempt, refusal: 'wrong-credentials', actor: null, subject: account.email },
    { ...attempt, refusal: 'wrong-credentials', actor: null, subject: null },
    { ...attempt, refusal: null, actor: account.email },
  ]);
  expect(await everything()).not.toMatch(/pupil|long enough|wrong password/);
});

test('records administration, and still names an account that has been deleted', async () => {
  const email = 'olu@school.test';
  const { id } = await admin.post('/api/users', { email, name: 'Olu', role: 'teacher' });
  await admin.patch(`/api/users/${id}`, { role: 'admin', unknown: true });
  await admin.get('/api/users');
  await admin.delete(`/api/users/${id}`);
  await admin.send('DELETE', `/api/users/${id}`);

  const entries = await latest(10, '&kind=administration&search=OLU@');
  const entry = { actor: admin.user.email, subject: email };
  expect(entries).toMatchObject([
    { ...entry, action: 'POST /api/users' },
    { ...entry, action: 'PATCH /api/users/:id' },
    { ...entry, action: 'DELETE /api/users/:id' },
  ]);
  expect(entries.map(({ details }) => details)).toEqual([
    { email, name: '…', role: 'teacher' },
    { role: 'admin' },
    {},
  ]);
});

test('records moderation, and names the student only while their seat is stored', async () => {
  const lesson = await school.lesson({ name: 'Optics' });
  const student = await lesson.join('Zuleika');
  await lesson.set({ locked: true, chat: 'off' });
  await lesson.setSeat(student, { muted: true, name: 'Zuleika Q' });
  await lesson.teacher.post(`${lesson.path}/chat`, { text: 'Zuleika, stop that' });
  await lesson.teacher.post(`${lesson.path}/seats/${student.id}/ban`);

  const entry = { kind: 'moderation', actor: lesson.teacher.user.email, subject: 'Optics' };
  expect(await latest(4)).toMatchObject([
    { ...entry, student: null, details: { locked: true, chat: 'off' } },
    { ...entry, student: 'Zuleika Q', details: { muted: true, name: '…' } },
    { ...entry, details: { text: '…' } },
    { ...entry, student: 'Zuleika Q', action: 'POST /api/rooms/:id/seats/:seatId/ban' },
  ]);
  expect(await everything()).not.toContain('Zuleika');

  await admin.post('/api/student-data/erase', { refs: [{ name: 'Zuleika Q' }] });
  expect(JSON.stringify(await latest(100))).not.toContain('Zuleika');
});
