import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom, Viewer, wrapAngle, type Picture } from '@puckroom/game';
import type { StudentSession } from '@puckroom/net';
import type { SceneView } from '@puckroom/protocol';
import { median, type Measure } from '../measure';
import { FRAME_MS, isDirect, viewOf } from '../play/bot';
import { PoorNetwork } from '../play/poor-network';
import { withPlayRig } from '../play/rig';

const FAULTS = { loss: 0.05, delayMs: { least: 50, most: 150 } };
const STUDENTS = 4;
const WATCH_MS = 30_000;
/** The time that a student's playback takes to learn the link. */
const SETTLE_MS = 3_000;
/** The lab's first scene has a paddle, which a motor turns at this many radians a second. */
const PADDLE_SPIN = 0.7;
const TOLERANCE = 0.25;

interface Arrival {
  snapshot: Uint8Array;
  atMs: number;
  direct: boolean;
}

export default {
  description: `${STUDENTS} students watch the real host page for ${WATCH_MS / 1000} s, each through a UDP relay that loses 5% of the packets each way and holds the rest for 50 to 150 ms. What arrived is played through the students' own viewer at 60 frames a second. A frame is uneven if the scene's motor-driven paddle turns over ${100 * TOLERANCE}% more or less than it should. Figures are for the worst student.`,

  run: () =>
    withPlayRig({ frameGapMs: 70 }, async ({ join }) => {
      const network = new PoorNetwork(FAULTS, seededRandom(1));
      try {
        const joining = Array.from({ length: STUDENTS }, () => join(network.webrtc));
        const students = await Promise.all(joining);
        const recordings = students.map(record);
        await sleep(SETTLE_MS + WATCH_MS);

        const view = viewOf(students[0]);
        const worst = (percentOf: (arrivals: Arrival[]) => number) =>
          Math.max(...recordings.map(percentOf));
        const tripsMs = students.map(({ link }) => link.state.getState().rttMs ?? 0);
        return [
          {
            name: 'uneven frames',
            value: worst((arrivals) => unevenPercent(view, arrivals, 'played')),
            unit: '%',
            atMost: 1,
          },
          {
            name: 'the same, if drawn as they arrive',
            value: worst((arrivals) => unevenPercent(view, arrivals, 'newest')),
            unit: '%',
          },
          // The socket has no faults here, so a link that kept to it would pass unfairly.
          {
            name: 'snapshots by the socket',
            value: worst((arrivals) => percent(arrivals, ({ direct }) => !direct)),
            unit: '%',
            atMost: 5,
          },
          { name: 'round trip', value: median(tripsMs), unit: 'ms', atLeast: 100 },
        ];
      } finally {
        network.close();
      }
    }),
} satisfies Measure;

const percent = <Item>(items: Item[], counts: (item: Item) => boolean) =>
  (100 * items.filter(counts).length) / items.length;

function record(student: StudentSession): Arrival[] {
  const arrivals: Arrival[] = [];
  student.onSnapshot((snapshot) =>
    arrivals.push({ snapshot, atMs: performance.now(), direct: isDirect(student) }),
  );
  return arrivals;
}

function unevenPercent(view: SceneView, arrivals: Arrival[], drawn: 'played' | 'newest'): number {
  const viewer = new Viewer();
  viewer.show(view);
  const paddle = view.bodies.findIndex(({ id }) => id === 'paddle');
  const startMs = arrivals[0].atMs;
  const angles: number[] = [];
  let newest: Picture | undefined;
  for (let next = 0, nowMs = startMs; nowMs < startMs + SETTLE_MS + WATCH_MS; nowMs += FRAME_MS) {
    for (; arrivals[next]?.atMs <= nowMs; next++) {
      newest = viewer.receive(arrivals[next].snapshot, arrivals[next].atMs) ?? newest;
    }
    const picture = drawn === 'played' ? viewer.sightAt(nowMs)?.picture : newest;
    if (nowMs >= startMs + SETTLE_MS) angles.push(picture?.bodies[paddle].angle ?? 0);
  }

  const dueTurn = (PADDLE_SPIN * FRAME_MS) / 1000;
  const turns = angles.slice(1).map((angle, frame) => wrapAngle(angle - angles[frame]));
  return percent(turns, (turn) => Math.abs(turn / dueTurn - 1) > TOLERANCE);
}
