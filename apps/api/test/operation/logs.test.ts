import { inspect } from 'node:util';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { logFailure } from '../../src/common/refusals';
import { log as processLog } from '../../src/logs/log';
import { openSchool } from '../harness/school';
import { query } from './databases';

const school = await openSchool({ PUCKROOM_LOG_LEVEL: 'debug' });
afterAll(async () => {
  await school.close();
  processLog.level = 'warn';
});

function captureLog() {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  const text = () => write.mock.calls.map(([line]) => line).join('');
  return { text, entries: () => write.mock.calls.map(([line]) => JSON.parse(line)) };
}

test('a lesson whose writes fail logs the faults, and no name, chat or token', async () => {
  const log = captureLog();
  const lesson = await school.lesson({ settings: { chat: 'room' } });
  await lesson.host();
  const student = await lesson.join('Quillon');
  await query(
    school.databaseUrl,
    `ALTER TABLE "ChatMessage" ADD CHECK (false); ALTER TABLE "Seat" ADD CHECK (name <> 'Quilla')`,
  );
  expect(await student.send('chat:send', { text: 'Quill is my secret' })).toBe('internal');
  expect(await lesson.ask('Quilla')).toMatchObject({ code: 'internal' });
  await lesson.teacher.send('GET', '/api/Quill?name=Quill');

  const faults = log.entries().filter(({ level }) => level === 'error');
  expect(faults).toHaveLength(2);
  for (const { fault } of faults) expect(JSON.stringify(fault)).toContain('23514');
  expect(log.entries()).toContainEqual(
    expect.objectContaining({ level: 'info', route: '/api/join', status: 500 }),
  );
  for (const secret of ['Quill', student.ticket.token, ...lesson.teacher.cookies.values()]) {
    expect(log.text()).not.toContain(secret);
  }
});

const NAME = 'Quillon\n    at Quillon (home:1:2)';
const { db, databaseUrl } = school;

test.for([
  ["Prisma's check of arguments", () => db.student.create({ data: { name: NAME } })],
  ['a raw query', () => db.$queryRaw`SELECT ${NAME}::text::uuid`],
  ['the driver', () => query(databaseUrl, `SELECT '${NAME}'::int`)],
  ['a parser', async () => JSON.parse(NAME)],
  ['a cause', () => Promise.reject(new Error('Outer', { cause: new Error(NAME) }))],
  ['a thrown string', () => Promise.reject(NAME)],
])('a name inside an error from %s stays out of the log', async ([, fail]) => {
  const error = await fail().catch((thrown) => thrown);
  expect(inspect(error)).toContain('Quillon');
  const log = captureLog();
  logFailure(error);
  expect(log.entries()).toMatchObject([{ level: 'error', fault: { type: expect.any(String) } }]);
  expect(log.text()).not.toContain('Quillon');
});

test('an entry says where the error arose', () => {
  const log = captureLog();
  logFailure(new RangeError(NAME));
  const [{ fault }] = log.entries();
  expect(fault.type).toBe('RangeError');
  expect(fault.stack[0]).toContain('logs.test.ts');
});
