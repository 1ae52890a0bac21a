import { call } from '../support/api';
import { PHONE } from '../support/browser';
import { expect, test } from '../support/fixtures';
import { pickFromMenu } from '../support/host';
import {
  chooseGame,
  expectPhase,
  Fingers,
  firstPlayerOn,
  pointsOn,
  press,
  spritesOn,
} from '../support/match';

test('Arena is played with keys, and its score outlasts a freeze and reloads', async ({
  lesson,
  page,
}) => {
  const ada = await lesson.join('Ada');
  await chooseGame(page, 'Arena', { Rounds: '1', Length: '300 s', 'Practice players': '1' });
  await expect(ada.page.getByRole('region', { name: 'How to play' })).toContainText('pellets');
  await expect(ada.page.getByRole('button', { name: 'Turn sound on' })).toBeVisible();
  await press(page, 'Start');
  await expectPhase(ada.page, 'playing');

  await press(ada.page, 'Raise hand');
  await ada.page.keyboard.down('KeyW');
  await expect.poll(async () => (await firstPlayerOn(ada.stage)).values[1]).toBe(90);
  await ada.page.keyboard.up('KeyW');
  await ada.page.keyboard.down('Space');
  await expect.poll(() => pointsOn(ada.page), { timeout: 60_000 }).toBeGreaterThan(0);
  await ada.page.keyboard.up('Space');
  await press(page, 'Eyes on me');
  await expectPhase(ada.page, 'paused');
  const points = await pointsOn(ada.page);
  const clock = await page.getByRole('timer').innerText();

  await ada.page.reload();
  await expect(ada.page.getByTestId('own-points')).toHaveText(String(points));
  await page.reload();
  await expect(page.getByRole('timer')).toHaveText(clock);
  await press(page, 'End round');
  await press(page, 'Eyes on me');
  await expectPhase(ada.page, 'podium');
  await expect(page.getByRole('list', { name: 'Podium' })).toContainText('Practice 1');
  await expect(ada.page.getByTestId('match').getByRole('status')).toContainText(
    `with ${points} point`,
  );

  const { items } = await call(page.request, 'GET', `/api/lessons?roomId=${lesson.room.id}`);
  const report = await call(page.request, 'GET', `/api/lessons/${items[0].id}`);
  expect(report.rounds).toMatchObject([{ game: 'arena', scores: [{ points, rank: 1 }] }]);
});

test('Hockey is played with two thumbs on a phone, with the picture or without', async ({
  lesson,
  page,
}) => {
  const { host } = lesson;
  await chooseGame(page, 'Hockey', { Rounds: '1', Length: '15 s' });
  const phone = (await lesson.join('Bo', PHONE)).page;
  const fingers = await Fingers.on(phone);
  const stick = phone.getByRole('application', { name: 'Move' });
  const kick = phone.getByRole('button', { name: 'Kick' });
  const puck = () => firstPlayerOn(host.stage);
  const kicking = async () => (await puck()).values[2] === 0;

  await fingers.hold(stick, { x: 0, y: -60 });
  await fingers.hold(kick);
  await expect.poll(async () => (await puck()).values.slice(1)).toEqual([90, 0]);
  await expect.poll(async () => (await puck()).world.y).toBeGreaterThan(6.5);
  await fingers.liftAll();
  await expect.poll(kicking).toBe(false);

  await pickFromMenu(phone, 'View: Picture', 'Controller only');
  await expect(phone.getByTestId('stage')).toBeHidden();
  await fingers.hold(phone.getByRole('button', { name: 'Find me' }));
  await expect
    .poll(() => spritesOn(host.stage, 'beacon'), { intervals: [200] })
    .toMatchObject([{ values: [1] }]);
  await fingers.liftAll();

  await press(page, 'Start');
  await expectPhase(phone, 'playing');
  await expect(phone.getByText('You are the orange triangle of the Red Foxes')).toBeVisible();
  await fingers.hold(stick, { x: 60, y: 0 });
  await fingers.hold(kick);
  await expect.poll(async () => (await puck()).world.x).toBeGreaterThan(9);
  await expectPhase(phone, 'results', 40_000);
  await fingers.liftAll();
  await press(page, 'Next');
  await expect(phone.getByRole('list', { name: 'Podium' })).toContainText('Bo');
});

test('Untangle is played with a mouse, and a gamepad moves the same hand', async ({
  lesson,
  page,
}) => {
  const cy = await lesson.join('Cy');
  await chooseGame(page, 'Untangle', { Rounds: '1', Length: '300 s' });
  await press(page, 'Start');
  await expectPhase(cy.page, 'playing');

  // No test machine has a gamepad, so this is the one input that is not real.
  const plugIn = (pads: object[]) =>
    cy.page.evaluate((all) => void Object.assign(navigator, { getGamepads: () => all }), pads);
  await plugIn([{ axes: [0, -1, 0, 0], buttons: [] }]);
  await expect.poll(async () => (await firstPlayerOn(cy.stage)).world.y).toBeGreaterThan(6);
  await plugIn([]);

  const { mouse } = cy.page;
  const held = async () => (await firstPlayerOn(cy.stage)).values[2] - 1;
  const placeOf = (bead: number) => ({
    x: 1.7 + 2.8 * (bead % 3),
    y: 1.05 + 2.17 * Math.floor(bead / 3),
  });
  await expect(async () => {
    const beads = Object.values((await cy.stage.inspect()).bodies);
    const strays = beads.map(({ world }, n) =>
      Math.hypot(world.x - placeOf(n).x, world.y - placeOf(n).y),
    );
    const worst = strays.indexOf(Math.max(...strays));
    const { x, y } = await cy.stage.toScreen(beads[worst].world);
    await mouse.up();
    await expect.poll(held).toBe(-1);
    await mouse.move(x, y);
    await mouse.down();
    await expect.poll(held, { timeout: 3_000 }).toBe(worst);
    await cy.stage.pullTo(placeOf(worst));
    await expect.poll(() => pointsOn(cy.page), { timeout: 1_500 }).toBeGreaterThanOrEqual(10);
  }).toPass({ timeout: 70_000, intervals: [0] });

  await expect(page.getByTestId('match')).toContainText('Class goal: 1 of 22 flat');
  await press(page, 'End round');
  await press(page, 'Next');
  await expect(cy.page.getByRole('heading', { name: 'Cy wins!' })).toBeVisible();
  await press(page, 'Play again');
  await expectPhase(cy.page, 'lobby');
});
