import { setTimeout as sleep } from 'node:timers/promises';
import { KIB } from '@puckroom/protocol';
import { BotRoom, settle, times } from '../crowd/bot-room';
import { School } from '../crowd/school';
import { tapeOf } from '../crowd/tape';
import { median, type Measure } from '../measure';

const ROUNDS = 3;
const ROOMS = 8;
const STUDENTS = 30;
/** The server remembers for 10 s what a seat has sent, so that reconnecting earns it nothing. */
const FORGOTTEN_AFTER_MS = 11_000;
/** A leaked socket would be over 10,000 bytes, and a leaked rate limit over 1,000. */
const MAX_BYTES_PER_STUDENT = 500;

export default {
  description: `the server's live memory after each of ${ROUNDS} rounds, and a first that only warms up. In a round, ${ROOMS * STUDENTS} students join rooms that stay open throughout, play and chat. Then a third leave, a third reload and leave, and a third drop and are removed. Growth is the median from one round to the next.`,

  run: () =>
    School.with(async (school) => {
      const rooms = await times(ROOMS, () => BotRoom.open(school, tapeOf('playground')));
      const readings: number[] = [];
      for (let round = 0; round <= ROUNDS; round++) {
        await Promise.all(rooms.map((room) => comeAndGo(school, room)));
        await sleep(FORGOTTEN_AFTER_MS);
        readings.push((await school.memory()).liveBytes);
      }
      const growth = median(readings.slice(1).map((bytes, round) => bytes - readings[round]));
      return [
        ...readings.map((bytes, round) => ({
          name: `after round ${round}`,
          value: Math.round(bytes / KIB),
          unit: 'kB',
        })),
        {
          name: 'growth for each student',
          value: growth / (ROOMS * STUDENTS),
          unit: 'bytes',
          atMost: MAX_BYTES_PER_STUDENT,
        },
      ];
    }),
} satisfies Measure;

async function comeAndGo(school: School, room: BotRoom): Promise<void> {
  await room.fill(STUDENTS);
  await settle([room]);
  room.play();
  room.moveHands();
  await room.chat();
  room.pause();

  for (const [index, { session, ticket }] of room.bots.splice(0).entries()) {
    if (index % 3 === 0) await session.leave();
    else if (index % 3 === 1) await (await room.connect(ticket, false)).leave();
    else {
      session.close();
      await school.call('DELETE', `/api/rooms/${room.room.id}/seats/${ticket.seatId}`);
    }
  }
}
