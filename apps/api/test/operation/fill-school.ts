import { randomUUID } from 'node:crypto';
import { CHECKPOINT } from '../harness/game-messages';

/** All that COPY's text format gives a meaning to, and some SQL. */
export const AWKWARD_TEXT = 'Zoë 李 🙂\t\\N\r\n\\.\n\'); DROP TABLE "User"; --';

/** Leaves a lesson under way, and a row in every table. */
export async function fillSchool(school) {
  const { db } = school;
  const lesson = await school.lesson({ settings: { chat: 'room' } });
  const [host, ann] = [await lesson.host(), await lesson.join('Ann')];
  await ann.send('chat:send', { text: 'Hello' });
  await host.send('game:checkpoint', CHECKPOINT);
  const scores = [{ seatId: ann.id, points: 3, rank: 1, team: null }];
  await host.send('game:result', { id: randomUUID(), game: 'lab', round: 1, scores });

  const teacherId = lesson.teacher.user.id;
  const { lessonId } = await db.seat.update({
    where: { id: ann.id },
    data: { presentMs: 0.1 + 0.2, pathsUsed: ['direct', 'websocket'] },
  });
  const students = { create: { name: 'Zoë Brontë', position: 0 } };
  await db.class.create({ data: { teacherId, name: '9B', students } });
  await db.savedScene.create({ data: { teacherId, name: '', document: AWKWARD_TEXT } });
  await db.tree.create({ data: { lessonId, state: '{}' } });
  await db.policy.upsert({ where: { id: 1 }, create: { rules: {} }, update: {} });
  return lesson;
}
