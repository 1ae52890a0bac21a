import { expect, test } from '../support/fixtures';
import { confirm, Host, pickFromMenu } from '../support/host';
import { press } from '../support/match';
import { LEFT, PUCK, RIGHT } from '../support/stage';
import { Student } from '../support/student';

async function placeOfPuck({ stage }) {
  await expect.poll(async () => (await stage.inspect()).bodies[PUCK]).toBeDefined();
  return (await stage.inspect()).bodies[PUCK].world;
}

test('a reload returns to the same seat, and a late joiner sees the scene as it is', async ({
  lesson,
}) => {
  const ada = await lesson.join('Ada');
  const cursor = () => ada.page.getByRole('banner').getByRole('img').getAttribute('aria-label');
  await ada.stage.drag(RIGHT);
  await lesson.host.stage.expectHeldAt(RIGHT, 'Ada');

  const late = await lesson.join('Ben');
  await late.stage.expectHeldAt(RIGHT, 'Ada');
  await late.stage.drag({ x: 4, y: 5.5 }, 'big-coral');

  const before = await cursor();
  await ada.page.reload();
  await expect(ada.page.getByTestId('seat-name')).toHaveText('Ada');
  expect(await cursor()).toBe(before);
  await ada.stage.expectHeldAt({ x: 4, y: 5.5 }, 'Ben', 'big-coral');
  await ada.expectPath('direct');
  await expect(lesson.host.row('Ada')).toHaveCount(1);
});

test('a student who opens a new tab gets their own seat, not "name taken"', async ({ lesson }) => {
  const first = await lesson.join('Ada');
  const second = new Student(await first.page.context().newPage(), 'ada');
  await second.join(lesson.room.code);

  await expect(second.page.getByTestId('seat-name')).toHaveText('Ada');
  await expect(first.page.getByText('now open in another tab')).toBeVisible();
  await second.stage.expectMoving();
});

test('a student who leaves gives the seat up', async ({ lesson }) => {
  const ada = await lesson.join('Ada');
  await expect(lesson.host.row('Ada')).toBeVisible();
  await pickFromMenu(ada.page, 'More', 'Leave');
  await confirm(ada.page, 'Leave');

  await expect(ada.page.getByLabel('Room code')).toBeVisible();
  await expect(ada.page.getByRole('button', { name: 'Continue as' })).toBeHidden();
  await expect(lesson.host.row('Ada')).toBeHidden();
});

test('the scene continues when the host reloads, and when a second tab takes over', async ({
  lesson,
  page,
}) => {
  const { host, room } = lesson;
  const ada = await lesson.join('Ada');
  await page.reload();
  await host.stage.expectMoving();
  await ada.stage.expectMoving();

  // Paused, so that nothing knocks the puck from a place where a fresh scene would not have it.
  await ada.stage.drag(RIGHT);
  await host.stage.expectHeldAt(RIGHT, 'Ada');
  await press(page, 'Pause');
  await ada.page.mouse.up();
  // A checkpoint is up to 2.5 s old: 90 snapshots later, the one on the server has the puck here.
  const { snapshots } = await host.stage.inspect();
  await expect
    .poll(async () => (await host.stage.inspect()).snapshots)
    .toBeGreaterThan(snapshots + 90);
  const { x, y } = await placeOfPuck(host);
  const samePlace = { x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) };

  await page.reload();
  await expect.poll(() => placeOfPuck(host)).toMatchObject(samePlace);
  await ada.expectPath('direct');

  const second = new Host(await page.context().newPage());
  await second.open(room.id);
  await expect.poll(() => placeOfPuck(second)).toMatchObject(samePlace);
  await expect(page.getByText('This room is now open in another tab')).toBeVisible();
  await expect(host.stage.canvas).toBeHidden();

  await press(second.page, 'Play');
  await ada.stage.drag(LEFT);
  await second.stage.expectHeldAt(LEFT, 'Ada');
  await ada.expectPath('direct');
});
