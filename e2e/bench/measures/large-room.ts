import { setTimeout as sleep } from 'node:timers/promises';
import { SNAPSHOT_MS } from '@puckroom/game';
import { LIMITS } from '@puckroom/protocol';
import { BotRoom, settle, times } from '../crowd/bot-room';
import { needsLinux } from '../crowd/cpu';
import { School } from '../crowd/school';
import { snapshotsPerSecond, tapeOf } from '../crowd/tape';
import { delivered, loadDuring, percentOfCore, Traffic } from '../crowd/traffic';
import type { Measure } from '../measure';

const STUDENTS = LIMITS.maxCapacity;
const DOORS = 20;
const WARM_UP_MS = 2_000;
const SECONDS = 5;

export default {
  description: `one room of ${STUDENTS} at its hardest for the server: no student has WebRTC, so none is fed by the tree. They join ${DOORS} at a time, and then watch recorded snapshots of the playground for ${SECONDS} s. CPU time is that of the server and its PostgreSQL.`,
  obstacle: needsLinux,

  run: () =>
    School.with(async (school) => {
      // No one sends input here, so no snapshot is brought forward.
      const recorded = tapeOf('playground');
      const takes = recorded.takes.map((take) => ({ ...take, gapMs: SNAPSHOT_MS }));
      const [tape, traffic] = [{ ...recorded, takes }, new Traffic()];
      const room = await BotRoom.open(school, tape, traffic);
      const startMs = performance.now();
      await school.profile('large-room-joins', () =>
        times(DOORS, async () => {
          for (let joined = 0; joined < STUDENTS / DOORS; joined++) await room.join('websocket');
        }),
      );
      const joinSeconds = (performance.now() - startMs) / 1000;
      await settle([room]);

      room.play();
      await sleep(WARM_UP_MS);
      for (const bot of room.bots) bot.snapshots = 0;
      const load = await loadDuring(SECONDS, school, traffic);
      const fewest = Math.min(...room.bots.map(({ snapshots }) => snapshots));
      const due = snapshotsPerSecond(tape) * load.seconds;
      return [
        { name: 'all have joined after', value: joinSeconds, unit: 's' },
        { name: 'students present', value: room.present, unit: '', atLeast: STUDENTS },
        { name: 'sockets dropped', value: traffic.drops, unit: '', atMost: 0 },
        delivered('snapshots to the worst served', fewest, due),
        { name: 'CPU', value: percentOfCore(load), unit: '% of a core' },
      ];
    }),
} satisfies Measure;
