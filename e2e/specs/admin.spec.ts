import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { DEFAULT_POLICY } from '@puckroom/protocol';
import { startIdentityProvider } from '../../apps/api/test/administration/identity-provider';
import { call, signIn, signInOnPage } from '../support/api';
import { LAPTOP } from '../support/browser';
import { test as base, expect } from '../support/fixtures';
import { confirm, pickFromMenu } from '../support/host';
import { ADMIN, Server } from '../support/server';

const test = base.extend<{ office: Page }>({
  /** An administrator's own browser. The policy is put back afterwards: the server is shared. */
  office: async ({ newDevice, admin }, use) => {
    const page = await newDevice(LAPTOP);
    await signIn(page.request, ADMIN);
    await page.goto('/dashboard/');
    await page.getByRole('link', { name: 'Administration' }).click();
    await use(page);
    await call(admin, 'PATCH', '/api/policy', DEFAULT_POLICY);
  },
});

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const rows = (page: Page, list: string) =>
  page.getByRole('list', { name: list }).getByRole('listitem');

async function open(office: Page, name: string) {
  await office
    .getByRole('navigation', { name: 'Administration' })
    .getByRole('link', { name })
    .click();
}

async function findStaff(office: Page, email: string) {
  await open(office, 'Staff');
  await office.getByRole('searchbox', { name: 'Search by name or email' }).fill(email);
  await expect(rows(office, 'Staff')).toHaveText([new RegExp(email)]);
}

async function takeLink(office: Page) {
  const url = await office.getByLabel('Link', { exact: true }).inputValue();
  await confirm(office, 'Done');
  return url;
}

async function choosePassword(page: Page, link: string, password: string) {
  await page.goto(link);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Save and sign in').click();
  await expect(page.getByRole('heading', { name: 'Your rooms' })).toBeVisible();
}

test('a teacher is invited, changes her password, is reset, promoted and deleted', async ({
  office,
  page,
}) => {
  const email = 'noor.haddad@school.test';
  await open(office, 'Staff');
  await button(office, 'Invite').click();
  await office.getByLabel('Name', { exact: true }).fill('Noor Haddad');
  await office.getByLabel('Email', { exact: true }).fill(email);
  await office.getByRole('dialog').getByRole('button', { name: 'Invite' }).click();
  await choosePassword(page, await takeLink(office), 'her first password');

  await page.goto('/admin/');
  await expect(page.getByText('This is for administrators')).toBeVisible();
  await pickFromMenu(page, 'Noor Haddad', 'Change password');
  await page.getByLabel('Current password').fill('not her password');
  await page.getByLabel('New password').fill('her second password');
  await button(page, 'Change password').click();
  await expect(page.getByText('That is not your current password.')).toBeVisible();
  await page.getByLabel('Current password').fill('her first password');
  await confirm(page, 'Change password');
  await pickFromMenu(page, 'Noor Haddad', 'Sign out');
  await signInOnPage(page, { email, password: 'her second password' });
  await expect(page.getByRole('heading', { name: 'Your rooms' })).toBeVisible();

  await findStaff(office, email);
  await pickFromMenu(office, 'Manage Noor Haddad', 'Password link');
  await choosePassword(page, await takeLink(office), 'her third password');

  await pickFromMenu(office, 'Manage Noor Haddad', 'Edit');
  await office.getByLabel('Role').selectOption('Administrator');
  await confirm(office, 'Save');
  await signInOnPage(page, { email, password: 'her third password' });
  await expect(page.getByRole('link', { name: 'Administration' })).toBeVisible();

  await pickFromMenu(office, 'Manage Noor Haddad', 'Delete');
  await confirm(office, 'Delete');
  await expect(page.getByRole('heading', { name: 'Teacher sign-in' })).toBeVisible();
  await expect(page.getByRole('link', { name: /Sign in with/ })).toBeHidden();

  await findStaff(office, ADMIN.email);
  await pickFromMenu(office, 'Manage Administrator', 'Disable');
  await button(office, 'Disable').click();
  await expect(office.getByText('The school needs an administrator')).toBeVisible();
});

test('revoking a session stops its host, and disabling ends the lesson', async ({
  office,
  lesson,
  teacher,
  page,
}) => {
  const student = await lesson.join('Ada');
  await findStaff(office, teacher.email);
  await pickFromMenu(office, `Manage ${teacher.name}`, 'Sessions');
  await button(office, 'Sign out').click();
  await expect(office.getByText('Not signed in anywhere')).toBeVisible();
  await expect(lesson.host.stage.canvas).toBeHidden();
  await confirm(office, 'Close');

  await pickFromMenu(office, `Manage ${teacher.name}`, 'Disable');
  await confirm(office, 'Disable');
  await expect(student.page.getByText('The lesson has ended.')).toBeVisible();

  await page.goto('/login/');
  await signInOnPage(page, teacher);
  await expect(page.getByText('do not match')).toBeVisible();
  await pickFromMenu(office, `Manage ${teacher.name}`, 'Enable');
  await expect(rows(office, 'Staff')).not.toContainText('Disabled');
  await signInOnPage(page, teacher);
  await expect(page.getByRole('heading', { name: 'Your rooms' })).toBeVisible();
});

test("the policy reaches a live lesson's teacher and students", async ({
  office,
  lesson,
  page,
}) => {
  const student = await lesson.join('Ada');
  await lesson.host.showTab('Settings');
  await student.openChat();
  const message = student.page.getByRole('textbox', { name: 'Message' });
  await expect(message).toBeVisible();

  await open(office, 'Policy');
  await office.getByRole('radio', { name: 'Off', exact: true }).check();
  await office.getByRole('radio', { name: 'Generated only' }).check();
  await office.getByRole('radio', { name: 'No files' }).check();
  await office.getByLabel('Largest file').fill('4096');
  await office.getByLabel('Seats in a room').fill('1');
  await button(office, 'Save rules').click();

  await expect(message).toBeHidden();
  await expect(
    page.getByText('Your school does not allow “To me” or “To everyone”.'),
  ).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Typed' })).toBeDisabled();
  await expect(page.getByRole('radio', { name: 'Generated' })).toBeChecked();

  const late = (await lesson.student('Ben')).page;
  await late.goto(`/j/${lesson.room.code}`);
  await expect(late.getByLabel('Your name')).toBeHidden();
  await button(late, 'Join').click();
  await expect(late.getByText('This room is full.')).toBeVisible();

  await office.getByLabel('Student data, in days').fill('30');
  await button(office, 'Save periods').click();
  await confirm(office, 'Save and delete');
  expect(await call(office.request, 'GET', '/api/policy')).toMatchObject({
    files: 'off',
    maxFileBytes: 2 ** 32,
    retentionDays: 30,
  });
});

test('IT sees a lesson, exports and erases a student, closes the room, and finds it all in the log', async ({
  office,
  lesson,
}) => {
  const [zuleika, ben] = [await lesson.join('Zuleika'), await lesson.join('Ben')];
  await zuleika.say('May I leave early?');
  await lesson.host.manage('Zuleika', 'Mute');

  await office.getByRole('searchbox').fill(lesson.room.code);
  await expect(rows(office, 'Rooms')).toHaveText([/\d ms.*2 students/]);
  await expect(office.getByRole('row', { name: /^Direct.*100%/ })).toBeVisible();
  await expect(office.getByTestId('figure-Database')).toContainText('Working');

  await open(office, 'Audit log');
  await office.getByRole('radio', { name: 'Moderation' }).check();
  await expect(rows(office, 'Audit log').first()).toHaveText(/Changed a seat: Zuleika.*muted: yes/);

  await open(office, 'Student data');
  await office.getByLabel('Student’s name').fill('zuleika');
  await button(office, 'Search').click();
  await office.getByRole('checkbox', { name: 'Zuleika' }).check();
  const [file] = await Promise.all([
    office.waitForEvent('download'),
    button(office, 'Export').click(),
  ]);
  expect(await readFile(await file.path(), 'utf8')).toContain('May I leave early?');
  await button(office, 'Erase').click();
  await confirm(office, 'Erase');
  await expect(office.getByText('Nothing is stored under that name')).toBeVisible();
  await expect(zuleika.page.getByText('Your seat has ended.')).toBeVisible();
  await expect(lesson.host.row('Zuleika')).toBeHidden();

  await open(office, 'Overview');
  await office.getByRole('searchbox').fill(lesson.room.code);
  await expect(rows(office, 'Rooms')).toHaveCount(1);
  await rows(office, 'Rooms').getByRole('button').click();
  await office.getByRole('menuitem', { name: 'Close room' }).click();
  await confirm(office, 'Close room');
  await expect(ben.page.getByText('The lesson has ended.')).toBeVisible();

  await open(office, 'Audit log');
  await expect(rows(office, 'Audit log').first()).toHaveText(/Changed a room.*closed: yes/);
  await expect(office.getByText('Erased a student’s data')).toBeVisible();
  await expect(office.getByText('Zuleika')).toHaveCount(0);
});

test("staff sign in with the school's provider, and a student cannot", async ({ page }) => {
  const provider = await startIdentityProvider();
  const server = await Server.start({ ...provider.env, PUCKROOM_OIDC_NAME: 'Hill School' });
  provider.allow(server.url);

  async function signInAs(email: string) {
    provider.accounts.set(email, { email, email_verified: true });
    await page.context().clearCookies();
    await page.goto(`${server.url}/admin/audit/`);
    await page.getByRole('link', { name: 'Sign in with Hill School' }).click();
    await page.getByLabel('Account').fill(email);
    await button(page, 'Continue').click();
  }

  try {
    await signInAs('pupil@school.test');
    await expect(page.getByText('That account has no access.')).toBeVisible();
    await signInAs(ADMIN.email);
    await expect(rows(page, 'Audit log')).toHaveText([
      /school account.*admin@school.test/,
      /Refused: not-invited/,
    ]);
  } finally {
    await server.stop();
    provider.close();
  }
});
