import { seededRandom, SnapshotDecoder } from '@puckroom/game';
import type { StudentSession } from '@puckroom/net';
import type { StageSize } from '@puckroom/protocol';
import { ColyseusServer } from '../colyseus/server';
import { unpackPoint } from '../colyseus/state';
import { ColyseusStudent } from '../colyseus/student';
import { median, type Measure, type Row } from '../measure';
import { openBareChannel } from '../play/bare-channel';
import { inputOf, viewOf } from '../play/bot';
import { Gestures, type Pointing } from '../play/gestures';
import { withPlayRig, type PlayRig } from '../play/rig';

const DRAGS = 35;
const MORE_THAN_BARE_MS = 20;

export default {
  description: `the median time from a student's input to the snapshot that shows it, on \`direct\` to the real host page, for the press and the moves of ${DRAGS} drags at random phases of the tick. In turns with it: the same drags of the same scene on Colyseus 0.17 with its defaults, and round trips on a bare data channel to an empty page of the host's browser. The students are each side's real client under Node.`,

  async run() {
    const colyseus = await ColyseusServer.start();
    return withPlayRig({}, (rig) => compare(rig, colyseus)).finally(() => colyseus.stop());
  },
} satisfies Measure;

async function compare({ host, join }: PlayRig, { url }: ColyseusServer): Promise<Row[]> {
  const student = await join();
  const rival = await ColyseusStudent.join({ url, room: 'Delay', scene: 'playground', slot: 1 });
  const empty = await host.context().newPage();
  await empty.goto('/api/health');
  const bare = await openBareChannel(empty);

  const random = seededRandom(1);
  const ours = new Gestures(onPuckroom(student), random);
  const theirs = new Gestures(onColyseus(rival, viewOf(student).size), random);
  const tripsMs = [];
  for (let drag = 0; drag < DRAGS; drag++) {
    await ours.drag();
    tripsMs.push(await bare.roundTripMs(inputOf({})));
    await theirs.drag();
    tripsMs.push(await bare.roundTripMs(inputOf({})));
  }
  bare.close();
  await rival.leave();

  const bareMs = median(tripsMs);
  const rowsFor = (name: string, kind: 'pressesMs' | 'movesMs'): Row[] => {
    const figure = { value: median(ours[kind]), unit: 'ms' };
    const atMost = 1 + MORE_THAN_BARE_MS / bareMs;
    return [
      { ...figure, name: `${name}, beside a bare channel`, beside: bareMs, atMost },
      { ...figure, name: `${name}, beside Colyseus`, beside: median(theirs[kind]), atMost: 0.5 },
    ];
  };
  return [...rowsFor('a press', 'pressesMs'), ...rowsFor('a move', 'movesMs')];
}

function onPuckroom(student: StudentSession): Pointing {
  const decoder = new SnapshotDecoder(viewOf(student));
  return {
    sendInput: (input) => student.link.sendInput(input),
    onCursor: (listener) =>
      student.onSnapshot((snapshot) =>
        listener(decoder.decode(snapshot)?.cursors.find(({ pressed }) => pressed)),
      ),
  };
}

function onColyseus(student: ColyseusStudent, stage: StageSize): Pointing {
  return {
    sendInput: (input) => student.sendInput(input),
    onCursor: (listener) =>
      student.onPatch(({ cursors }) => {
        const cursor = [...cursors.values()].find(({ pressed }) => pressed);
        listener(cursor && unpackPoint(cursor, stage));
      }),
  };
}
