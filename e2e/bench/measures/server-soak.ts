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
/** Leaves room for the list of familiar tokens, which is far from its bound of 20,000. */
const MAX_BYTES_PER_STUDENT = 500;

export default {
  description: `the server's live memory after each of ${ROUNDS} rounds, and a first that only warms up. In a round, ${ROOMS * STUDENTS} students join rooms that stay open throughout, play and chat. Then a third leave, a third reload and leave, and a third drop and are removed. Growth is the median from one round to the next. The control is what the server still holds just after they go: kept for good, it would miss the target.`,

  run: () =>
    School.with(async (school) => {
      const rooms = await times(ROOMS, () => BotRoom.open(school, tapeOf('playground')));
      const readings: number[] = [];
      let rememberedBytes = 0;
      for (let round = 0; round <= ROUNDS; round++) {
        await Promise.all(rooms.map((room) => comeAndGo(school, room)));
        const early = await school.memory();
        await sleep(FORGOTTEN_AFTER_MS);
        const { liveBytes } = await school.memory();
        readings.push(liveBytes);
        rememberedBytes = early.liveBytes - liveBytes;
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
        {
          name: 'control: not yet forgotten',
          value: rememberedBytes / (ROOMS * STUDENTS),
          unit: 'bytes',
          atLeast: MAX_BYTES_PER_STUDENT,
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
