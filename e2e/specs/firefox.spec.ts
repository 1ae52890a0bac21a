import type { Browser } from 'puppeteer-core';
import { call } from '../support/api';
import { FirefoxTab, hasFirefox, launchFirefox } from '../support/firefox';
import { test as base, expect } from '../support/fixtures';
import { RIGHT, type Stage } from '../support/stage';
import { Student } from '../support/student';

const test = base.extend<{ tab: FirefoxTab }, { firefox: Browser }>({
  firefox: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const firefox = await launchFirefox();
      await use(firefox);
      await firefox.close();
    },
    { scope: 'worker', timeout: 90_000 },
  ],

  tab: async ({ firefox }, use) => {
    const tab = new FirefoxTab(await firefox.newPage());
    await use(tab);
    await tab.page.close();
    expect(tab.errors).toEqual([]);
  },
});

test.skip(!hasFirefox && !process.env.CI, 'Firefox is not on PATH, and could not be installed.');

async function moveThePuck(student: Stage, host: Stage) {
  await student.drag(RIGHT);
  await host.expectHeldAt(RIGHT, 'Ada');
  await student.expectHeldAt(RIGHT, 'Ada');
}

test('a student in Firefox plays directly with a host in Chromium', async ({
  lesson,
  server,
  tab,
}) => {
  await tab.join(lesson.room.code, 'Ada', server.url);
  await tab.expectElement('[data-testid=link-status][data-path=direct]');

  await moveThePuck(tab.stage, lesson.host.stage);
  await expect(lesson.host.row('Ada')).toHaveAttribute('data-path', 'direct');
});

test('a student in Chromium plays directly with a host in Firefox', async ({
  teacher,
  page,
  server,
  tab,
  newDevice,
}) => {
  const room = await call(page.request, 'POST', '/api/rooms', { name: teacher.name });
  await tab.signIn(teacher, server.url);
  await tab.page.goto(`${server.url}/host/?room=${room.id}`);

  const ada = new Student(await newDevice(), 'Ada');
  await ada.join(room.code);
  await ada.expectPath('direct');

  await moveThePuck(ada.stage, tab.stage);
  await tab.expectElement('li[data-path=direct]');
});
