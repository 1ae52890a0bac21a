import { expect } from '@playwright/test';
import { MIB } from '@puckroom/protocol';
import type { Measure } from '../measure';
import { inputOf } from '../play/bot';
import { memoryOf, type PageMemory } from '../play/page-memory';
import { withPlayRig, type PlayRig } from '../play/rig';

const CLASS = 20;
const WARM_UP_CLASSES = 5;
/** More students than the 500 peer connections that Chromium lets a page have uncollected. */
const CLASSES = 26;

export default {
  description: `what the real host page holds after forced garbage collection, once ${CLASSES * CLASS} more students have joined, played on \`direct\` and left, ${CLASS} at a time, beside what it held after the first ${WARM_UP_CLASSES * CLASS}. No collection is forced in between. Heaps are the sum of a heap snapshot, less compiled code.`,

  run: () =>
    withPlayRig({ frameGapMs: 500 }, async (rig) => {
      // Shows that the counters do see what a student costs.
      const full = await withClass(rig, () => memoryOf(rig.host));
      const before = await memoryAfter(rig, WARM_UP_CLASSES - 1);
      const after = await memoryAfter(rig, CLASSES);

      const compare = (name: string, key: keyof PageMemory, atMost: number, unit = '') => {
        const scale = unit === 'MB' ? MIB : 1;
        return { name, value: after[key] / scale, beside: before[key] / scale, unit, atMost };
      };
      return [
        compare('the page’s heap', 'heapBytes', 1.1, 'MB'),
        compare('its workers’ heaps', 'workerHeapBytes', 1.1, 'MB'),
        compare('DOM nodes', 'nodes', 1.05),
        compare('listeners', 'listeners', 1.05),
        { name: 'peer connections', value: after.peerConnections, unit: '', atMost: 0 },
        { name: 'the same, in a lesson', value: full.peerConnections, unit: '', atLeast: CLASS },
      ];
    }),
} satisfies Measure;

async function memoryAfter(rig: PlayRig, classes: number): Promise<PageMemory> {
  for (let n = 0; n < classes; n++) await withClass(rig, async () => undefined);
  await expect(rig.host.getByText('No one yet')).toBeVisible();
  return memoryOf(rig.host);
}

async function withClass<Result>({ join }: PlayRig, use: () => Promise<Result>): Promise<Result> {
  const joining = Array.from({ length: CLASS }, async (_, n) => {
    const student = await join();
    student.link.sendInput(inputOf({ pointer: { x: 1 + n * 0.7, y: 4.5 }, pressed: true }));
    await new Promise((resolve) => student.onSnapshot(resolve));
    return student;
  });
  const students = await Promise.all(joining);
  const result = await use();
  await Promise.all(students.map((student) => student.leave()));
  return result;
}
