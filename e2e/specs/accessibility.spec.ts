import type { Locator, Page } from '@playwright/test';
import { createTeacher } from '../support/api';
import { LAPTOP } from '../support/browser';
import { expect, test } from '../support/fixtures';
import { Host } from '../support/host';
import { Student } from '../support/student';
import { audit } from '../tour/audit';
import { touring, type Leg } from '../tour/fixtures';
import { LEG_GROUPS } from '../tour/legs';

const audited = touring(audit);

audited('no page breaks WCAG 2.2 AA, in light or dark, or overflows', async ({ tour }) => {
  test.slow();
  const inTurn = async (legs: Record<string, Leg>) => {
    for (const [name, walk] of Object.entries(legs)) {
      await test.step(name, () => tour(walk));
    }
  };
  await Promise.all(LEG_GROUPS.map(inTurn));
});

const MAX_PRESSES = 40;

/** Moves the focus to an element with a key, and sees that it shows there. */
async function reach(target: Locator, key = 'Tab') {
  await expect(target).toBeVisible();
  const hasFocus = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < MAX_PRESSES && !(await hasFocus()); presses++) {
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused();
  await expect(target).toHaveCSS('outline-style', 'solid');
}

async function activate(page: Page, role: 'button' | 'link', name: string) {
  await reach(page.getByRole(role, { name, exact: true }));
  await page.keyboard.press('Enter');
}

async function enter(page: Page, label: string, text: string) {
  await reach(page.getByLabel(label));
  await page.keyboard.insertText(text);
}

/** By its first letters, as a menu allows. */
async function pick(page: Page, menu: string, item: string) {
  await activate(page, 'button', menu);
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await page.keyboard.type(item);
  await expect(page.getByRole('menuitem', { name: item, exact: true })).toBeFocused();
  await page.keyboard.press('Enter');
}

async function expectAnnounced(page: Page, words: string | RegExp) {
  const regions = page.locator('[aria-live=polite], [role=status], [role=alert]');
  await expect(regions.filter({ hasText: words })).toBeAttached();
}

test('a lesson is run by keyboard alone, and what happens in it is announced', async ({
  admin,
  newDevice,
}) => {
  const page = await newDevice(LAPTOP);
  const host = new Host(page);
  const ada = new Student(await newDevice(), 'Ada');

  await test.step('the dashboard', async () => {
    const { email, password } = await createTeacher(admin);
    await page.goto('/dashboard/');
    await page.waitForURL(/login/, { waitUntil: 'networkidle' });
    await enter(page, 'Email', email);
    await enter(page, 'Password', password);
    await page.keyboard.press('Enter');
    await activate(page, 'button', 'New room');
    await enter(page, 'Room name', 'Forces');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('button', { name: 'New room' })).toBeFocused();
    await activate(page, 'link', 'Host');
    await expect(host.stage.canvas).toBeVisible();
  });

  await test.step('joining', async () => {
    await ada.page.goto('/');
    await enter(ada.page, 'Room code', await page.getByTestId('room-code').innerText());
    await enter(ada.page, 'Your name', ada.name);
    await ada.page.keyboard.press('Enter');
    await expectAnnounced(page, 'Ada joined.');
    await activate(ada.page, 'button', 'Raise hand');
    await expectAnnounced(page, 'Ada raised a hand.');
  });

  await test.step('finding a puck', async () => {
    await ada.stage.expectMoving();
    await reach(ada.stage.canvas);
    await ada.page.keyboard.press('n');
    await expectAnnounced(ada.page, /Puck 1 of \d+, .*m from the left, .*m up/);
  });

  await test.step('starting a game', async () => {
    await activate(page, 'button', 'Change game: Physics lab');
    await reach(page.getByRole('button', { name: 'Arena' }));
    await page.keyboard.press('Enter');
    await activate(page, 'button', 'Start');
  });

  await test.step('a change of connection', async () => {
    await expectAnnounced(ada.page, 'Connection: Direct');
    await reach(ada.link, 'Shift+Tab');
    await ada.page.keyboard.press('Enter');
    await reach(ada.page.getByRole('switch', { name: 'Always go through the server' }));
    await ada.page.keyboard.press('Space');
    await expectAnnounced(ada.page, /Connection: (Server|Slow server)/);
    await ada.page.keyboard.press('Escape');
    await expect(ada.link).toBeFocused();
  });

  await test.step('scores', () =>
    expectAnnounced(ada.page, /seconds left.*You are 1st, with \d+ point/));

  await test.step('moderation', async () => {
    await pick(page, 'Manage Ada', 'Freeze');
    await expectAnnounced(ada.page, 'Your teacher has paused your controls.');
    await pick(page, 'Manage Ada', 'Remove');
    await activate(page, 'button', 'Remove');
    await expectAnnounced(page, 'Ada left.');
    await expect(ada.page.getByRole('heading', { name: 'See you soon' })).toBeFocused();
  });
});
