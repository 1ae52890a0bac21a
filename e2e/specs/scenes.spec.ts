import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { signInNewTeacher } from '../support/api';
import { SceneEditor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import { confirm, pickFromMenu } from '../support/host';

const PIVOT = { x: 8, y: 8 };

async function importFile(page: Page, buffer: Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import' }).click();
  await (await chooser).setFiles({ name: 'scene.json', mimeType: 'application/json', buffer });
}

test('a teacher builds a pendulum, shares it, exports it and runs it for a student', async ({
  page,
  admin,
  lesson,
  newDevice,
}) => {
  const editor = new SceneEditor(page);
  await page.goto('/dashboard/scenes/');

  await test.step('build it with the mouse and the keys', async () => {
    await page.getByRole('button', { name: 'New scene' }).click();
    await editor.field('Name').fill('Long pendulum');
    await editor.window.getByRole('radio', { name: 'Earth' }).check();
    await editor.use('Puck', { x: 11, y: 5 });
    await editor.field('Mass').fill('-1');
    await expect(editor.window.getByText('Mass must be a number from 0.001')).toBeVisible();
    await editor.field('Mass').fill('2,5');
    await editor.canvas.press('Shift+ArrowRight');
    await editor.use('Rod', { x: 12, y: 5 }, PIVOT);
    await expect(editor.field('Length')).toHaveValue('5');

    await editor.button('Block').press('Enter');
    await expect(editor.window.getByRole('option', { name: 'puck2' })).toBeVisible();
    await page.keyboard.press('Control+z');
    await expect(editor.window.getByRole('option', { name: 'puck2' })).toBeHidden();

    await editor.button('Try it').click();
    const picture = () => editor.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    // The first change may be no more than the selection going.
    for (const change of ['first', 'second']) {
      await expect.poll(picture, `the ${change} change`).not.toBe(await picture());
    }
    await editor.button('Stop').click();
  });

  await test.step('unsaved work survives a reload, and closing asks first', async () => {
    page.once('dialog', (dialog) => void dialog.accept());
    await page.reload();
    await page.getByRole('button', { name: 'New scene' }).click();
    await page.getByRole('button', { name: 'Carry on' }).click();
    await editor.button('Close the editor').click();
    await page.getByRole('button', { name: 'Save and close' }).click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });

  await test.step('a colleague finds it once it is shared', async () => {
    await pickFromMenu(page, 'Manage Long pendulum', 'Share with colleagues');
    await expect(page.getByText('Shared', { exact: true })).toBeVisible();
    const colleague = await newDevice();
    await signInNewTeacher(colleague, admin, 'Mr Lindqvist');
    await colleague.goto('/dashboard/scenes/');
    await colleague.getByRole('radio', { name: 'From colleagues' }).check();
    await expect(colleague.getByRole('listitem')).toContainText('Long pendulumMs Okafor');
    await colleague.close();
  });

  await test.step('export it, and import it again', async () => {
    const download = page.waitForEvent('download');
    await pickFromMenu(page, 'Manage Long pendulum', 'Export');
    const file = await readFile(await (await download).path());
    expect(JSON.parse(String(file))).toMatchObject({ version: 1, pucks: [{ mass: 2.5 }] });

    await importFile(page, Buffer.from(String(file).replace('"mass":2.5', '"mass":0')));
    await expect(page.getByRole('dialog')).toContainText('pucks[0].mass: must be a number');
    await confirm(page, 'Close');
    await importFile(page, file);
    await page.getByRole('dialog').getByLabel('Name').fill('Imported pendulum');
    await confirm(page, 'Add to your scenes');
  });

  await test.step('a student sees it swing on its rod', async () => {
    await lesson.host.open(lesson.room.id);
    const { stage } = await lesson.join('Ada');
    await page.getByRole('button', { name: 'Scenes', exact: true }).click();
    await page.getByRole('radio', { name: 'Library' }).check();
    await page.getByRole('button', { name: 'Imported pendulum', exact: true }).click();
    const bob = async () => (await stage.inspect()).bodies.puck1?.world;
    await expect.poll(async () => (await bob())?.x, { intervals: [200] }).toBeLessThan(PIVOT.x);
    const { x, y } = await bob();
    expect(Math.hypot(x - PIVOT.x, y - PIVOT.y)).toBeCloseTo(5, 1);
  });
});
