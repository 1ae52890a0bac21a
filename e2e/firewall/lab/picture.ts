import type { StageElement } from '../../../apps/web/src/stage/inspection';
import type { Student } from '../../support/student';

/**
 * The longest time for which the student got no new snapshot while something was done. The stage
 * hides part of such a gap by guessing ahead, so the picture stands still for less.
 */
export async function longestPauseMs({ stage }: Student, during: () => Promise<void>) {
  const watch = await stage.canvas.evaluateHandle((canvas: StageElement) => {
    const record = { snapshots: 0, changedAtMs: performance.now(), longestMs: 0, timer: 0 };
    record.timer = window.setInterval(() => {
      const { snapshots } = canvas.inspect();
      record.longestMs = Math.max(record.longestMs, performance.now() - record.changedAtMs);
      if (snapshots !== record.snapshots) record.changedAtMs = performance.now();
      record.snapshots = snapshots;
    }, 10);
    return record;
  });
  await during();
  await stage.expectMoving();
  return watch.evaluate(({ timer, longestMs }) => {
    clearInterval(timer);
    return Math.round(longestMs);
  });
}
