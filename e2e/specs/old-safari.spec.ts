import { randomBytes } from 'node:crypto';
import { MIB } from '@puckroom/protocol';
import { expectContents, FilesPanel } from '../support/files';
import { expect, test } from '../support/fixtures';
import { pickFromMenu } from '../support/host';
import { actAsOldSafari, removeWebCodecs } from '../support/old-safari';
import { expectPresentation } from '../support/presenting';
import { RIGHT } from '../support/stage';

test.use({ viewport: { width: 800, height: 480 } });

test('a lesson works without what Safari 16.4 lacks', async ({ lesson, page }) => {
  await actAsOldSafari(page.context());
  await lesson.host.open(lesson.room.id);
  const ada = await lesson.join('Ada', { prepare: [actAsOldSafari] });
  expect(await ada.page.evaluate(() => 'withResolvers' in Promise)).toBe(false);
  await ada.expectPath('direct');

  await test.step('the sound that she chose before a reload is heard after it', async () => {
    await FilesPanel.open(ada.page);
    await ada.page.getByRole('switch', { name: 'Sound for a new file' }).click();
    await ada.page.reload();
    await ada.expectPath('direct');
    await ada.stage.drag(RIGHT);
    await lesson.host.stage.expectHeldAt(RIGHT, 'Ada');
    await ada.page.mouse.up();
    const files = await FilesPanel.open(ada.page);
    // The files' code has loaded by now, and so is sure to see this.
    await ada.page.keyboard.press('a');

    // Large enough to go to the disk, where a page can write there.
    const film = { name: 'film.bin', buffer: randomBytes(17 * MIB) };
    await (await FilesPanel.open(page)).send(film);
    await expect.poll(() => ada.page.evaluate(() => window.audibleNotes)).toBeGreaterThan(0);
    await expectContents(await files.accept(film.name), film.buffer);
  });

  await test.step('the stage can be presented, and what cannot be done says why', async () => {
    await pickFromMenu(page, 'Present', 'My screen');
    await expect(page.getByText('This device cannot share its screen').first()).toBeVisible();
    await pickFromMenu(page, 'Present', 'The stage');
    await expectPresentation(ada.page);

    const ben = await lesson.join('Ben', { prepare: [removeWebCodecs] });
    await expect(ben.page.getByText('you cannot see it here')).toBeVisible();
    await page.getByRole('button', { name: 'Stop presenting' }).click();
  });

  await test.step('with no full screen, the host still gets the projector’s layout', async () => {
    await page.getByRole('button', { name: 'Full screen', exact: true }).click();
    await expect(page.getByRole('complementary', { name: 'Your class' })).toBeHidden();
    await ada.page.getByRole('button', { name: 'More', exact: true }).click();
    await expect(ada.page.getByRole('menuitem', { name: 'Leave' })).toBeVisible();
    await expect(ada.page.getByRole('menuitem', { name: 'Full screen' })).toHaveCount(0);
  });
});
