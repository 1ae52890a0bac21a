import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { call } from '../support/api';
import { PHONE } from '../support/browser';
import { expect, test } from '../support/fixtures';
import type { Stage } from '../support/stage';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const xOf = async (stage: Stage, id: string) => (await stage.inspect()).bodies[id]?.world.x;

async function pickScene(page: Page, name: string) {
  await button(page, 'Scenes').click();
  await button(page, name).click();
  await expect(page.getByTestId('question')).toContainText(name);
}

async function setOption(page: Page, card: string, role: 'radio' | 'switch', name: string) {
  await button(page, card).click();
  await page.getByRole(role, { name, exact: true }).click();
  await expect(page.getByRole(role, { name, exact: true })).toBeChecked();
  await page.keyboard.press('Escape');
}

test('a student on a phone shoots a puck when allowed, and reads the graphs', async ({
  page,
  lesson,
}) => {
  const ada = await lesson.join('Ada', PHONE);
  await pickScene(page, 'A glancing blow');
  await expect(ada.page.getByTestId('question')).toContainText('At what angle do they part?');

  await button(page, 'Step').click();
  await expect.poll(() => xOf(ada.stage, 'striker')).toBeCloseTo(2 + 2 / 30, 2);
  await button(page, 'Reset').click();
  await expect.poll(() => xOf(ada.stage, 'striker')).toBeCloseTo(2, 2);

  await setOption(page, 'Show', 'switch', 'Graphs');
  const energy = ada.page.getByRole('figure', { name: 'Energy' });
  await expect(energy).toContainText('Kinetic 2');
  await button(page, 'Freeze the pucks').click();
  await expect(energy).toContainText('Kinetic 0');

  await setOption(page, 'Touch', 'radio', 'Chosen');
  await expect(ada.page.getByText('It is not your turn to touch.')).toBeVisible();
  await setOption(page, 'Touch', 'switch', 'Ada');
  await ada.page.getByRole('radio', { name: 'Shoot' }).tap();

  // Drawn back by 3 m, the 1 kg puck leaves at 9 m/s.
  const screen = await ada.page.context().newCDPSession(ada.page);
  const touch = (type, ...touchPoints) =>
    screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  const aims = async () => (await lesson.host.stage.inspect()).sprites.map(({ kind }) => kind);
  await touch('touchStart', await ada.stage.bodyOnScreen('target'));
  await expect.poll(aims).toEqual(['aim']);
  await touch('touchMove', await ada.stage.toScreen({ x: 4.5, y: 4.1 }));
  await expect
    .poll(async () => (await lesson.host.stage.inspect()).cursors[0]?.world.x)
    .toBeCloseTo(4.5, 1);
  await touch('touchEnd');
  await expect(energy).toContainText(/Kinetic (39|40|41)/);

  await button(page, 'Play').click();
  await expect.poll(() => xOf(ada.stage, 'target')).toBeGreaterThan(10);
  const download = ada.page.waitForEvent('download');
  await button(ada.page, 'Download as CSV').tap();
  const rows = (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n');
  expect(rows[0]).toContain('"Time (s)","Kinetic energy (J)"');
  expect(rows.length).toBeGreaterThan(2);
  expect(Math.sqrt(2 * Number(rows.at(-1).split(',')[1]))).toBeCloseTo(9, 0);
});

test('the class predicts by touch and by keyboard, and the closest scores', async ({
  page,
  lesson,
}) => {
  const [ada, ben] = [await lesson.join('Ada', PHONE), await lesson.join('Ben')];
  await pickScene(page, 'Head-on collisions');
  await button(page, 'Predict').click();
  const striker = await lesson.host.stage.bodyOnScreen('heavy-striker');
  await page.mouse.click(striker.x, striker.y);
  await expect(page.getByLabel('Click a puck')).toHaveValue('heavy-striker');
  await page.getByLabel('Seconds to run').fill('1.5');
  await button(page, 'Ask the class').click();

  // It starts at (3, 4.5), at 2 m/s.
  const pad = ({ page }) => page.getByRole('application', { name: 'Your guess' });
  await expect(pad(ada)).toBeVisible();
  const spot = await ada.stage.toScreen({ x: 6, y: 4.5 });
  await ada.page.touchscreen.tap(spot.x, spot.y);
  await expect(page.getByText('1 of 2 have guessed')).toBeVisible();

  await expect(pad(ben)).toBeFocused();
  // A quarter of a metre from the middle of the stage.
  await ben.page.keyboard.press('ArrowLeft');
  await expect(page.getByText('2 of 2 have guessed')).toBeVisible();

  await button(page, 'Show guesses').click();
  await expect(ben.page.getByText('Here is what the class thinks.')).toBeVisible();
  await button(page, 'Run').click();
  await expect(ada.page.getByText(/Closest! You were 0\.0\d m away, for 100/)).toBeVisible();
  await expect(ben.page.getByText(/^You were 1\.75 m away, for 90 points/)).toBeVisible();

  const storedPoints = async () => {
    const { items } = await call(page.request, 'GET', '/api/lessons');
    const { rounds } = await call(page.request, 'GET', `/api/lessons/${items[0].id}`);
    return rounds.map(({ scores }) => scores.map(({ points }) => points));
  };
  await expect.poll(storedPoints).toEqual([[100, 90]]);

  await Promise.all([page.reload(), ben.page.reload()]);
  const totals = page.getByRole('list', { name: 'Total points' }).getByRole('listitem');
  await expect(totals).toHaveText(['Ada100', 'Ben90']);
  await expect(ben.page.getByText('Your total: 90')).toBeVisible();
  expect(await storedPoints()).toEqual([[100, 90]]);
  await button(page, 'Done').click();
  await expect(ben.page.getByRole('radio', { name: 'Normal' })).toBeChecked();
});
