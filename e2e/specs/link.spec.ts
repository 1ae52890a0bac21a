import type { StageElement } from '../../apps/web/src/stage/inspection';
import { expect, test } from '../support/fixtures';
import { allowSilencing } from '../support/network';
import { LEFT, RIGHT } from '../support/stage';

test('the socket replaces a silent peer within 1 s, and direct comes back', async ({ lesson }) => {
  const ada = await lesson.join('Ada', { prepare: [allowSilencing] });
  await ada.expectPath('direct');
  await ada.stage.drag(RIGHT);
  await lesson.host.stage.expectHeldAt(RIGHT, 'Ada');

  const silence = ada.stage.canvas.evaluate(async (canvas: StageElement) => {
    const badge = document.querySelector<HTMLElement>('[data-testid=link-status]');
    window.silencePeers();
    const [startMs, { snapshots }] = [performance.now(), canvas.inspect()];
    while (badge.dataset.path === 'direct' || canvas.inspect().snapshots === snapshots) {
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return { gapMs: performance.now() - startMs, path: badge.dataset.path };
  });
  const { gapMs, path } = await silence;
  expect(path).toBe('websocket');
  expect(gapMs).toBeLessThan(1_000);

  // The drag was never let go.
  await ada.stage.pullTo(LEFT);
  await lesson.host.stage.expectHeldAt(LEFT, 'Ada');
  await ada.expectPath('direct');
  await ada.stage.pullTo(RIGHT);
  await ada.stage.expectHeldAt(RIGHT, 'Ada');
});

test('a student forces the socket path and compares the two pings', async ({ lesson }) => {
  const ada = await lesson.join('Ada');
  await ada.expectPath('direct');
  await ada.link.click();
  const force = ada.page.getByRole('switch', { name: 'Always go through the server' });

  await force.click();
  await ada.expectPath('websocket');
  await expect(lesson.host.row('Ada')).toHaveAttribute('data-path', 'websocket');
  await expect(ada.page.getByRole('definition')).toHaveText([/^\d+ ms$/, /^\d+ ms$/]);
  await ada.stage.expectMoving();

  await force.click();
  await ada.expectPath('direct');
});
