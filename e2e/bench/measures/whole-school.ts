import { KIB, MIB, type ChatMessage, type Page, type Seat } from '@puckroom/protocol';
import { BotRoom, loadOfGames, settle, times } from '../crowd/bot-room';
import { needsLinux } from '../crowd/cpu';
import { School } from '../crowd/school';
import { CLASS_SIZE, sceneOfRoom, tapeOf } from '../crowd/tape';
import { delivered, percentOfCore, sum, Traffic, until } from '../crowd/traffic';
import type { Measure, Row } from '../measure';

/** The first seven classes are the 200 students. */
const SMALL_SCHOOL = [29, 29, 29, 29, 28, 28, 28];
const SIZES = [...SMALL_SCHOOL, ...Array<number>(60).fill(CLASS_SIZE)];
/** With a fifth relayed in every room, the bots alone would need more than a core. */
const RELAYING_EVERY = SMALL_SCHOOL.length;
const [FEW, ALL] = [sum(SMALL_SCHOOL), sum(SIZES)];
/** With its warm-up, longer than the server remembers the rates of seats that have gone. */
const SECONDS = 8;

export default {
  description: `${ALL} students in ${SIZES.length} rooms on one node. All rooms fill at once, each as fast as it can, and every student sends a chat message to their room. Then the games start, as in server-cpu. One room in ${RELAYING_EVERY} has a fifth of its students relayed, and the rest are direct. The CPU time of the server and its PostgreSQL over ${SECONDS} s, and the server's live memory, are set beside the same once only ${FEW} students remain. Memory is counted above what is left when all have gone.`,
  obstacle: needsLinux,

  run: () =>
    School.with(async (school) => {
      const traffic = new Traffic();
      const rooms = await times(SIZES.length, (index) =>
        BotRoom.open(school, tapeOf(sceneOfRoom(index)), traffic),
      );
      return [
        ...(await school.profile('joins', () => join(school, rooms))),
        ...(await chat(school, rooms)),
        ...(await play(school, rooms, traffic)),
      ];
    }),
} satisfies Measure;

/** Nothing is tried twice: a join that fails ends the measure. */
async function join(school: School, rooms: BotRoom[]): Promise<Row[]> {
  const [startMs, startCpuMs] = [performance.now(), school.cpuMs()];
  await Promise.all(
    rooms.map((room, index) => room.fill(SIZES[index], { allDirect: index % RELAYING_EVERY > 0 })),
  );
  const seconds = (performance.now() - startMs) / 1000;
  await settle(rooms);
  return [
    { name: 'all have joined after', value: seconds, unit: 's', atMost: 60 },
    { name: 'CPU for a join', value: (school.cpuMs() - startCpuMs) / ALL, unit: 'ms' },
  ];
}

async function chat(school: School, rooms: BotRoom[]): Promise<Row[]> {
  const startCpuMs = school.cpuMs();
  await Promise.all(rooms.map((room) => room.chat()));
  const cpuMs = school.cpuMs() - startCpuMs;

  let lost = 0;
  for (const { room, host, bots } of rooms) {
    const sessions = [host, ...bots.map(({ session }) => session)];
    // Each answer comes behind all that was sent to that seat before it.
    await Promise.all(sessions.map((session) => session.pingServer()));
    const path = `/api/rooms/${room.id}/chat?limit=${2 * CLASS_SIZE}`;
    const stored = await school.call<Page<ChatMessage>>('GET', path);
    const copies = [stored.items, ...sessions.map((session) => session.room.getState().chat)];
    lost += sum(copies.map(({ length }) => Math.abs(bots.length - length)));
  }
  return [
    { name: 'chat messages lost or doubled', value: lost, unit: '', atMost: 0 },
    { name: 'CPU for a chat message', value: cpuMs / ALL, unit: 'ms' },
  ];
}

async function play(school: School, rooms: BotRoom[], traffic: Traffic): Promise<Row[]> {
  const [staying, leaving] = [
    rooms.slice(0, SMALL_SCHOOL.length),
    rooms.slice(SMALL_SCHOOL.length),
  ];
  const all = await loadOfGames(school, rooms, traffic, SECONDS);
  const present = sum(rooms.map(({ present }) => present));
  const drops = traffic.drops;
  const withAll = await school.memory();

  await dismiss(school, leaving);
  const few = await loadOfGames(school, staying, traffic, SECONDS);
  const withFew = await school.memory();
  await dismiss(school, staying);
  const withNone = await school.memory();

  return [
    { name: 'students present', value: present, unit: '', atLeast: ALL },
    { name: 'sockets dropped', value: drops, unit: '', atMost: 0 },
    {
      name: 'CPU for each student',
      value: percentOfCore(all) / ALL,
      beside: percentOfCore(few) / FEW,
      unit: '% of a core',
      atMost: 1.2,
    },
    {
      name: 'memory for each student',
      value: (withAll.liveBytes - withNone.liveBytes) / ALL / KIB,
      beside: (withFew.liveBytes - withNone.liveBytes) / FEW / KIB,
      unit: 'kB',
      atMost: 1.2,
    },
    { name: 'resident memory', value: withAll.residentBytes / MIB, unit: 'MB' },
    { name: `bots busy with ${ALL}`, value: (100 * all.botsBusySeconds) / all.seconds, unit: '%' },
    {
      name: 'snapshots that their hosts made',
      value: (100 * all.snapshotsOwed) / all.snapshotsDue,
      unit: '%',
    },
    delivered(`snapshots delivered to ${ALL}`, all.snapshotsReceived, all.snapshotsDue),
    delivered(`input delivered from ${ALL}`, all.inputsReceived, all.inputsSent),
    delivered(`snapshots delivered to ${FEW}`, few.snapshotsReceived, few.snapshotsDue),
  ];
}

/** Returns once the server has recorded every departure. */
async function dismiss(school: School, rooms: BotRoom[]): Promise<void> {
  for (const room of rooms) room.close();
  for (const { room } of rooms) {
    await until('the room is empty', async () => {
      const seats = await school.call<Seat[]>('GET', `/api/rooms/${room.id}/seats`);
      return seats.every(({ connected }) => !connected);
    });
  }
}
