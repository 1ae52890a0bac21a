import type { StageElement } from '../../apps/web/src/stage/inspection';
import { call, createTeacher, signIn } from '../support/api';
import { expect, test } from '../support/fixtures';
import { Host } from '../support/host';
import { removeWebRtc } from '../support/network';
import { openRealWindow } from '../support/real-window';
import { RIGHT } from '../support/stage';
import { Student } from '../support/student';

function snapshotsPerSecond({ stage }: Student) {
  return stage.canvas.evaluate(async (canvas: StageElement) => {
    const [startMs, { snapshots }] = [performance.now(), canvas.inspect()];
    await new Promise((resolve) => setTimeout(resolve, 3_000));
    return ((canvas.inspect().snapshots - snapshots) * 1000) / (performance.now() - startMs);
  });
}

test('students get 25 snapshots a second while the host’s tab is hidden', async ({
  admin,
  server,
  newDevice,
}) => {
  const window = await openRealWindow();
  try {
    const { context } = window;
    await context.grantPermissions(['microphone']);
    await signIn(context.request, await createTeacher(admin), server.url);
    const room = await call(context.request, 'POST', `${server.url}/api/rooms`, { name: 'Lab' });
    const host = new Host(context.pages()[0]);
    await host.open(room.id, server.url);

    await (await context.newPage()).bringToFront();
    const visibility = () => host.page.evaluate(() => document.visibilityState);
    await expect.poll(visibility).toBe('hidden');

    const ada = new Student(await newDevice(), 'Ada');
    const ben = new Student(await newDevice({ prepare: [removeWebRtc] }), 'Ben');
    await ada.join(room.code);
    await ben.join(room.code);
    await ada.expectPath('direct');
    await ben.expectPath('websocket');
    await ada.stage.drag(RIGHT);
    await ben.stage.expectHeldAt(RIGHT, 'Ada');

    const slowest = async () =>
      Math.min(...(await Promise.all([ada, ben].map(snapshotsPerSecond))));
    await expect.poll(slowest).toBeGreaterThanOrEqual(25);
    expect(await visibility()).toBe('hidden');
  } finally {
    await window.close();
  }
});
