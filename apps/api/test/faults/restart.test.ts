import { expect, test } from 'vitest';
import { withClient } from '../../src/database/with-client';
import { createDatabase } from '../harness/database';
import { Lesson } from '../harness/lesson';
import { signIn, startNode } from '../harness/nodes';
import {
  chatOf,
  goesDirect,
  isOnline,
  play,
  POLLING,
  RELAYED,
  resultFor,
  stateOf,
  until,
} from '../harness/play';
import { hostSession, studentSession } from '../harness/sessions';
import { storedScores } from './stored-scores';

const isWaitingForLock = async (client) =>
  (await client.query('SELECT 1 FROM pg_locks WHERE NOT granted AND relation IS NOT NULL'))
    .rowCount > 0;

test('after kill -9 direct students play on, all return to their seats, and results count once', async () => {
  const databaseUrl = await createDatabase();
  const node = await startNode({ DATABASE_URL: databaseUrl });
  const lesson = await Lesson.open(await signIn(node));
  const host = await hostSession(lesson);
  const direct = [await studentSession(lesson, 'Ana'), await studentSession(lesson, 'Ben')];
  const students = [
    ...direct,
    await studentSession(lesson, 'Cai', RELAYED),
    await studentSession(lesson, 'Dev', POLLING),
  ];
  const everyone = [host, ...students];
  const seats = everyone.map((session) => stateOf(session).you);
  const game = play(host, students);
  await Promise.all([game.goesOn(), ...direct.map(goesDirect)]);

  // The first result is stored, but the host hears no answer and will send it again.
  host.socket.io.io.engine.transport.onPacket = () => undefined;
  host.reportResult(resultFor(direct[0], 1));
  await expect.poll(() => storedScores(databaseUrl)).toHaveLength(1);
  await node.kill();

  await until(() => !everyone.some(isOnline));
  host.reportResult(resultFor(direct[1], 2));
  const chat = direct[0].sendChat({ text: 'Is anyone there?' });
  await game.goesOn(direct);

  await startNode(node.env);
  await until(() => everyone.every(isOnline), 5_000);
  expect(everyone.map((session) => stateOf(session).you)).toEqual(seats);
  await Promise.all([game.goesOn(), chat]);
  await expect.poll(() => chatOf(host)).toEqual(['Is anyone there?']);
  await expect
    .poll(() => storedScores(databaseUrl))
    .toEqual(direct.map(({ id }, index) => ({ round: index + 1, seatId: id })));
});

test('on SIGTERM a node says that it is not ready, finishes its requests and exits', async () => {
  const databaseUrl = await createDatabase();
  const node = await startNode({ DATABASE_URL: databaseUrl, PUCKROOM_DRAIN_SECONDS: 3 });
  const lesson = await Lesson.open(await signIn(node));
  const student = await lesson.join('Ana');

  await withClient(databaseUrl, async (client) => {
    await client.query('BEGIN; LOCK TABLE "Class"');
    const slowRequest = lesson.teacher.outcome('POST', '/api/classes', { name: '9b' });
    await until(() => isWaitingForLock(client));

    node.child.kill('SIGTERM');
    await expect.poll(() => node.health()).toBe('unavailable');
    expect(await node.health('/live')).toBe('ok');
    await until(() => node.health('/live').then(() => false, Boolean));
    expect(await student.send('link:ping')).toBe('ok');

    await client.query('COMMIT');
    expect(await slowRequest).toBe('ok');
  });
  // Any other reason would stop the client from reconnecting.
  expect(await student.next('disconnect')).toBe('transport close');
  expect(await node.ended).toMatchObject({ code: 0, stderr: '' });
});
