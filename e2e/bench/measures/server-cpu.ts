import { setTimeout as sleep } from 'node:timers/promises';
import { ColyseusServer } from '../colyseus/server';
import { ColyseusStudent } from '../colyseus/student';
import { BotRoom, loadOfGames, settle, times } from '../crowd/bot-room';
import { cpuMsOf, needsLinux } from '../crowd/cpu';
import { INPUT_MS, moveHand } from '../crowd/hands';
import { School } from '../crowd/school';
import { CLASS_SCENES, CLASS_SIZE, sceneOfRoom, tapeOf } from '../crowd/tape';
import { delivered, loadDuring, percentOfCore, sum, Traffic, type Load } from '../crowd/traffic';
import type { Measure } from '../measure';

const ROOMS = 20;
const SECONDS = 6;
/** A Node process has one core, and Colyseus needs more than that for all the rooms at once. */
const SHIFT = { rooms: 2, warmUpMs: 700, seconds: 2 };
const PATCHES_PER_SECOND = 20;

export default {
  description: `the CPU time of the server and its PostgreSQL over ${SECONDS} s, for ${ROOMS} rooms of ${CLASS_SIZE} with a fifth of the students relayed, beside Colyseus simulating the same scenes (${CLASS_SCENES.join(', ')}) for the same hands, which move every ${INPUT_MS} ms. Hosts replay what the real engine recorded, and upload its checkpoint. Direct students signal and report through the server, on a stand-in for WebRTC that carries no game. Colyseus runs ${SHIFT.rooms} rooms at a time for ${SHIFT.seconds} s, and its loads are added up.`,
  obstacle: needsLinux,

  async run() {
    const ours = await School.with(loadOnSchool);
    const shifts = await loadsOnColyseus();
    const patches = sum(
      shifts.map(({ snapshotsReceived, seconds }) => snapshotsReceived / seconds),
    );
    return [
      {
        name: `${ROOMS} rooms`,
        value: percentOfCore(ours),
        beside: sum(shifts.map(percentOfCore)),
        unit: '% of a core',
        atMost: 0.25,
      },
      delivered('snapshots delivered', ours.snapshotsReceived, ours.snapshotsDue),
      delivered('input delivered', ours.inputsReceived, ours.inputsSent),
      delivered('patches delivered', patches, PATCHES_PER_SECOND * CLASS_SIZE * ROOMS),
    ];
  },
} satisfies Measure;

async function loadOnSchool(school: School) {
  const traffic = new Traffic();
  const rooms = await times(ROOMS, (index) =>
    BotRoom.open(school, tapeOf(sceneOfRoom(index)), traffic),
  );
  await Promise.all(rooms.map((room) => room.fill(CLASS_SIZE)));
  await settle(rooms);
  return loadOfGames(school, rooms, traffic, SECONDS);
}

async function loadsOnColyseus(): Promise<Load[]> {
  const server = await ColyseusServer.start();
  try {
    // To warm up, which would otherwise count against the first rooms.
    await loadOfShift(server, ROOMS);
    const loads: Load[] = [];
    for (let first = 0; first < ROOMS; first += SHIFT.rooms) {
      loads.push(await loadOfShift(server, first));
    }
    return loads;
  } finally {
    await server.stop();
  }
}

async function loadOfShift({ url, process }: ColyseusServer, firstRoom: number): Promise<Load> {
  const traffic = new Traffic();
  const rooms = await times(SHIFT.rooms, async (index) => {
    const room = { url, room: String(firstRoom + index), scene: sceneOfRoom(firstRoom + index) };
    const join = async (slot: number) => {
      const student = await ColyseusStudent.join({ ...room, slot });
      if (slot > 1) student.skipDecoding();
      student.onPatch(() => (traffic.snapshotsReceived += 1));
      return student;
    };
    return [await join(1), ...(await times(CLASS_SIZE - 1, (other) => join(other + 2)))];
  });
  const stops = rooms.flatMap((students) =>
    students.map((student, index) => moveHand(index + 1, (input) => student.sendInput(input))),
  );
  await sleep(SHIFT.warmUpMs);
  const server = { cpuMs: () => cpuMsOf(process.pid ?? NaN) };
  const load = await loadDuring(SHIFT.seconds, server, traffic);
  for (const stop of stops) stop();
  await Promise.all(rooms.flat().map((student) => student.leave()));
  return load;
}
