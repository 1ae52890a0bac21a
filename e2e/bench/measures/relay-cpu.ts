import { setTimeout as sleep } from 'node:timers/promises';
import { BotRoom, settle, times } from '../crowd/bot-room';
import { needsLinux } from '../crowd/cpu';
import { Forwarder } from '../crowd/forwarder';
import { School } from '../crowd/school';
import { replay, tapeOf, type Tape } from '../crowd/tape';
import { delivered, loadDuring, Traffic, type Load } from '../crowd/traffic';
import { median, type Measure, type Row } from '../measure';

/** A fifth of each class, and whole classes. */
const CROWDS = [
  { rooms: 20, students: 6 },
  { rooms: 4, students: 30 },
];
const WARM_UP_ROUNDS = 2;
const ROUNDS = 5;
const ROUND_SECONDS = 1.5;

interface Side {
  server: { cpuMs(): number };
  rooms: { broadcast(snapshot: Uint8Array): void }[];
  traffic: Traffic;
}

export default {
  description: `the CPU time of the server and its PostgreSQL for each snapshot that a host uploads, beside a socket.io forwarder with no checks. Hosts replay recorded snapshots of the gas scene to students on WebSocket, who send no input. Our side also carries its students' link reports and pings. Medians of ${ROUNDS} rounds of ${ROUND_SECONDS} s, in turns.`,
  obstacle: needsLinux,

  run: () =>
    School.with((school) =>
      Forwarder.with(async (forwarder) => {
        const tape = tapeOf('gas');
        const rows: Row[] = [];
        for (const crowd of CROWDS) rows.push(...(await compare(school, forwarder, tape, crowd)));
        return rows;
      }),
    ),
} satisfies Measure;

async function compare(
  school: School,
  forwarder: Forwarder,
  tape: Tape,
  crowd: (typeof CROWDS)[0],
) {
  const [traffic, bareTraffic] = [new Traffic(), new Traffic()];
  const rooms = await times(crowd.rooms, () => BotRoom.open(school, tape, traffic));
  const bareRooms = await times(crowd.rooms, () => forwarder.openRoom(crowd.students, bareTraffic));
  try {
    await Promise.all(rooms.map((room) => times(crowd.students, () => room.join('websocket'))));
    await settle(rooms);

    const name = `${crowd.rooms} rooms of ${crowd.students}`;
    const [ours, bare]: [Load[], Load[]] = [[], []];
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      ours.push(await school.profile(name, () => relay({ server: school, rooms, traffic }, tape)));
      bare.push(await relay({ server: forwarder, rooms: bareRooms, traffic: bareTraffic }, tape));
    }
    const [value, beside] = [ours, bare].map((loads) =>
      median(
        loads
          .slice(WARM_UP_ROUNDS)
          .map(({ cpuMs, snapshotsSent }) => (1000 * cpuMs) / snapshotsSent),
      ),
    );
    await sleep(200);
    return [
      { name, value, beside, unit: 'µs', atMost: 1.1 },
      delivered(`${name}: delivered`, traffic.snapshotsReceived, traffic.snapshotsOwed),
      delivered(`${name}: bare`, bareTraffic.snapshotsReceived, bareTraffic.snapshotsOwed),
    ];
  } finally {
    for (const room of [...rooms, ...bareRooms]) room.close();
  }
}

async function relay({ server, rooms, traffic }: Side, tape: Tape): Promise<Load> {
  const stops = rooms.map((room) => replay(tape, (snapshot) => room.broadcast(snapshot)));
  const load = await loadDuring(ROUND_SECONDS, server, traffic);
  for (const stop of stops) stop();
  return load;
}
