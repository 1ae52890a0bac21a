import type { StageElement } from '../../apps/web/src/stage/inspection';
import { call } from '../support/api';
import { expect, test } from '../support/fixtures';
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
  teacher,
  page,
  server,
  newDevice,
}) => {
  const room = await call(page.request, 'POST', '/api/rooms', { name: teacher.name });
  const window = await openRealWindow();
  try {
    await window.defaultBrowserContext().overridePermissions(server.url, ['microphone']);
    await window.setCookie(...(await page.context().cookies()));
    const host = await window.newPage();
    await host.goto(`${server.url}/host/?room=${room.id}`);
    await host.waitForSelector('[data-testid=stage]');

    await (await window.newPage()).bringToFront();
    const visibility = () => host.evaluate(() => document.visibilityState);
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
