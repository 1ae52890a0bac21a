import { setTimeout as sleep } from 'node:timers/promises';
import { SNAPSHOTS_PER_SECOND } from '@puckroom/game';
import type { StudentSession } from '@puckroom/net';
import { cpuSecondsOf } from '../browser-processes';
import { median, type Measure, type Row } from '../measure';
import { isDirect, keepDragging } from '../play/bot';
import { withPlayRig, type PlayRig } from '../play/rig';

const STUDENTS = 30;
const PLAYING = 10;
const ROUNDS = 3;
const WARM_UP_MS = 1_500;
const SAMPLE_MS = 3_000;

interface Load {
  /** Of one core, for every process of the browser. */
  cpuPercent: number;
  framesPerSecond: number;
  /** On `direct`, for the student who got the fewest. */
  snapshotsPerSecond: number;
}

export default {
  description: `the CPU of every process of the host's browser with ${STUDENTS} students on \`direct\`, first all watching and then ${PLAYING} of them dragging pucks without a pause, beside the host alone. In turn, as medians of ${ROUNDS}. The real host page draws the lab's first scene at 1366x768, in software. It must go on drawing as often, and sending every snapshot.`,

  run: () =>
    withPlayRig({}, async (rig) => {
      const [alone, watching, playing]: Load[][] = [[], [], []];
      for (let round = 0; round < ROUNDS; round++) {
        alone.push(await loadOf(rig, []));
        const students = await Promise.all(Array.from({ length: STUDENTS }, () => rig.join()));
        watching.push(await loadOf(rig, students));
        const stops = students.slice(0, PLAYING).map(keepDragging);
        playing.push(await loadOf(rig, students).finally(() => stops.forEach((stop) => stop())));
        await Promise.all(students.map((student) => student.leave()));
      }
      return [...rowsFor('watching', watching, alone), ...rowsFor('playing', playing, alone)];
    }),
} satisfies Measure;

function rowsFor(name: string, withClass: Load[], alone: Load[]): Row[] {
  const middle = (loads: Load[], key: keyof Load) => median(loads.map((load) => load[key]));
  return [
    {
      name,
      value: middle(withClass, 'cpuPercent'),
      beside: middle(alone, 'cpuPercent'),
      unit: '% of a core',
      atMost: 1.5,
    },
    {
      name: `${name}: frames drawn`,
      value: middle(withClass, 'framesPerSecond'),
      unit: 'a second',
      atLeast: 0.9 * middle(alone, 'framesPerSecond'),
    },
    {
      name: `${name}: fewest snapshots`,
      value: middle(withClass, 'snapshotsPerSecond'),
      unit: 'a second',
      atLeast: 0.95 * SNAPSHOTS_PER_SECOND,
    },
  ];
}

async function loadOf({ browser, host }: PlayRig, students: StudentSession[]): Promise<Load> {
  const devTools = await browser.newBrowserCDPSession();
  await sleep(WARM_UP_MS);

  const before = await cpuSecondsOf(devTools);
  const startMs = performance.now();
  const snapshots = students.map(() => 0);
  students.forEach((student, n) =>
    student.onSnapshot(() => (snapshots[n] += Number(isDirect(student)))),
  );
  const frames = await host.evaluate(countFrames, SAMPLE_MS);
  const used = (await cpuSecondsOf(devTools)) - before;
  const seconds = (performance.now() - startMs) / 1000;
  return {
    cpuPercent: (100 * used) / seconds,
    framesPerSecond: (1000 * frames) / SAMPLE_MS,
    snapshotsPerSecond: Math.min(...snapshots) / seconds,
  };
}

async function countFrames(durationMs: number): Promise<number> {
  let frames = 0;
  for (const endMs = performance.now() + durationMs; performance.now() < endMs; frames++) {
    await new Promise(requestAnimationFrame);
  }
  return frames;
}
