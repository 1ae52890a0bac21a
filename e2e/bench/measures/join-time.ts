import type { StageElement } from '../../../apps/web/src/stage/inspection';
import { labObstacle, prepareLab } from '../../../infra/setup/lab.js';
import type { Classroom } from '../../firewall/lab/classroom';
import { PROFILES, type Profile } from '../../firewall/lab/profiles';
import { withSchool } from '../../firewall/lab/school';
import { median, type Measure } from '../measure';

const ROUNDS = 5;
const TIMEOUT_MS = 30_000;

export default {
  description: `from pressing Join to the first moving frame, in each profile of the firewall lab beside the open network. Medians of ${ROUNDS} joins, each with an empty cache.`,
  obstacle: labObstacle,

  async run() {
    await prepareLab();
    const samples = PROFILES.map((profile) => ({ profile, timesMs: [] as number[] }));
    await withSchool(async ({ classroom }) => {
      // In turns, so that a slow spell falls on every profile alike. Round 0 only warms up.
      for (let round = 0; round <= ROUNDS; round++) {
        for (const { profile, timesMs } of samples) {
          const timeMs = await timeJoin(classroom, profile);
          if (round > 0) timesMs.push(timeMs);
        }
      }
    });

    const [open, ...others] = samples;
    return others.map(({ profile, timesMs }) => ({
      name: profile.name,
      value: median(timesMs),
      beside: median(open?.timesMs ?? []),
      unit: 'ms',
      atMost: 1.5,
    }));
  },
} satisfies Measure;

async function timeJoin(classroom: Classroom, profile: Profile): Promise<number> {
  const student = await classroom.student(profile);
  // Timed inside the page, where the test's own round trips to the browser do not count.
  await student.page.addInitScript(() => {
    addEventListener('click', async ({ timeStamp: pressedAtMs }) => {
      const pictures = new Set<string>();
      while (pictures.size < 2) {
        await new Promise(requestAnimationFrame);
        const stage = document.querySelector<StageElement>('[data-testid=stage]');
        const bodies = Object.values(stage?.inspect?.().bodies ?? {});
        if (bodies.length > 0) pictures.add(JSON.stringify(bodies.map(({ world }) => world)));
      }
      performance.measure('join', { start: pressedAtMs });
    });
  });
  await student.tryToJoin(classroom.room.code);
  const measured = await student.page.waitForFunction(
    () => performance.getEntriesByName('join')[0]?.duration,
    null,
    { polling: 200, timeout: TIMEOUT_MS },
  );
  const timeMs = await measured.jsonValue();
  await classroom.dismiss();
  return timeMs ?? NaN;
}
