import type { Page } from '@playwright/test';
import { workbookOf, inlineRows } from '../../packages/roster/test/support';
import { call } from '../support/api';
import { expect, test } from '../support/fixtures';
import { confirm, Host, pickFromMenu } from '../support/host';
import { Student } from '../support/student';

const LONG_NAME = 'María de los Ángeles Guadalupe Fernández de Córdoba Ruiz';
const LONG_NAME_SHORTENED = 'María de los Ángeles Guadalupe Ruiz';

const EXPORT = Buffer.from(
  [
    'Export for 9B',
    'First name;Last name;Role;Password;Birth date',
    'Zoë;Müller;Student;hunter2;2012-03-04',
    'Sam;Lee;Student;hunter3;2012-05-06',
    'Grace;Adeyemi;Teacher;hunter4;1980-01-01',
    'Sam;Lee;Student;hunter5;2012-07-08',
    'María de los Ángeles Guadalupe;Fernández de Córdoba Ruiz;Student;hunter6;2012-09-10',
  ].join('\r\n'),
  'latin1',
);

const itemsOf = (page: Page, name: string) =>
  page.getByRole('list', { name }).getByRole('listitem');
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function openClass(page: Page, names: string[] = []) {
  const { id } = await call(page.request, 'POST', '/api/classes', { name: '9B' });
  for (const name of names)
    await call(page.request, 'POST', `/api/classes/${id}/students`, { name });
  await page.goto(`/dashboard/classes/class/?id=${id}`);
  return async () => (await call(page.request, 'GET', `/api/classes/${id}`)).students;
}

async function chooseFile(page: Page, buffer: Uint8Array) {
  const file = { name: 'list', mimeType: 'application/octet-stream', buffer: Buffer.from(buffer) };
  await page.getByLabel('Choose a file').setInputFiles(file);
}

test.beforeEach(({ teacher }) => void teacher);

test('a teacher imports a list, only its names are sent, and students pick theirs', async ({
  page,
  context,
  newDevice,
}) => {
  await page.goto('/dashboard/classes/');
  await press(page, 'New class');
  await page.getByLabel('Class name').fill('9B');
  await confirm(page, 'Create');
  await press(page, 'Import list');

  const sent: unknown[] = [];
  context.on('request', (request) => {
    if (!['GET', 'HEAD'].includes(request.method())) sent.push(request.postDataJSON());
  });
  await chooseFile(page, EXPORT);
  const names = ['Zoë Müller', 'Sam Lee', 'Sam Lee', LONG_NAME];
  await expect(itemsOf(page, 'Students found')).toHaveText(names);
  await expect(itemsOf(page, 'Rows left out')).toContainText([
    'Above the list',
    /Grace Adeyemi.*not student/,
  ]);
  await expect(page.getByLabel('Encoding')).toHaveValue('windows-1252');
  await page.getByLabel('Encoding').selectOption('windows-1251');
  await expect(itemsOf(page, 'Students found').first()).toHaveText('Zoл Mьller');
  await page.getByLabel('Encoding').selectOption('windows-1252');
  await expect(itemsOf(page, 'Students found')).toHaveText(names);
  expect(sent).toEqual([]);
  await confirm(page, 'Import 4 students');
  expect(sent).toEqual([{ students: names.map((name) => ({ name })), removeOthers: false }]);
  context.removeAllListeners('request');
  await expect(itemsOf(page, 'Class list').nth(2)).toContainText('Joins as Sam Lee 2');

  await page.getByRole('link', { name: 'Rooms' }).click();
  await press(page, 'New room');
  await page.getByLabel('Room name').fill('Physics');
  await page.getByRole('combobox', { name: 'Class' }).selectOption({ label: '9B' });
  await confirm(page, 'Create');
  await page.getByRole('link', { name: 'Manage' }).click();
  await page.getByRole('radio', { name: 'Class list' }).click();
  await expect(page.getByRole('radio', { name: 'Class list' })).toBeChecked();
  const [{ code }] = (await call(page.request, 'GET', '/api/rooms')).items;

  const free = ['Zoë Müller', 'Sam Lee', 'Sam Lee 2', LONG_NAME_SHORTENED];
  for (const name of [LONG_NAME_SHORTENED, 'Sam Lee 2']) {
    const student = new Student(await newDevice(), name);
    await student.page.goto(`/j/${code}`);
    await expect(student.page.getByRole('option')).toHaveText(['Pick from the list', ...free]);
    await student.page.getByLabel('Your name').selectOption(name);
    await press(student.page, 'Join');
    await expect(new Host(page).row(name)).toBeVisible();
    await expect(student.link).toBeVisible();
    free.pop();
  }

  await page.getByRole('link', { name: 'Reports' }).click();
  await page.getByRole('link', { name: '2 of 4 present' }).click();
  await expect(page.getByRole('table', { name: 'Students' }).getByRole('row')).toContainText([
    'Name',
    'Zoë MüllerAbsent',
    'Sam LeeAbsent',
    'Sam Lee as Sam Lee 2Present',
    `${LONG_NAME} as ${LONG_NAME_SHORTENED}Present`,
  ]);
});

test('pasting a new list keeps the students who were there', async ({ page }) => {
  const students = await openClass(page, ['ADA OBI', 'Ben Ito']);
  const [ada] = await students();

  await press(page, 'Import list');
  await page.getByLabel('Or paste the names').fill('Obi Ada\nRoy Cy');
  await press(page, 'Preview');
  await page.getByLabel('Name order').selectOption('family-first');
  await expect(itemsOf(page, 'Students found')).toHaveText(['Ada Obiwas ADA OBI', 'Cy RoyNew']);
  await page.getByRole('switch', { name: 'Remove 1 student not on this list' }).click();
  await confirm(page, 'Import 2 students');

  await expect(itemsOf(page, 'Class list')).toHaveText(['Ada Obi', 'Cy Roy']);
  expect((await students())[0].id).toBe(ada.id);
});

test('the dialog says what is wrong with a file, and offers sheets and columns', async ({
  page,
}) => {
  await openClass(page);
  await press(page, 'Import list');
  const alert = page.getByRole('dialog').getByRole('alert');

  await chooseFile(page, Buffer.alloc(5 * 1024 * 1024 + 1, 'a'));
  await expect(alert).toContainText('larger than 5 MB');
  await press(page, 'Back');

  await chooseFile(page, Buffer.from('SIS ID,Username\n1,aobi\n2,bito\n'));
  await expect(alert).toContainText('no name column');
  await press(page, 'Use Username');
  await expect(itemsOf(page, 'Students found')).toHaveText(['aobi', 'bito']);
  await press(page, 'Back');

  const sheet = (name: string, row: string[]) => ({
    name,
    xml: inlineRows([['First name', 'Last name', 'Known as'], row]),
  });
  await chooseFile(
    page,
    workbookOf([sheet('9A', ['Ada', 'Obi', 'Addy']), sheet('9B', ['Benjamin', 'Ito', 'Benji'])]),
  );
  await expect(page.getByText('More than one sheet has names')).toBeVisible();
  await page.getByLabel('Sheet').selectOption({ label: '9B' });
  await expect(itemsOf(page, 'Students found')).toContainText(['Ito']);
  await page.getByLabel('Given names').selectOption({ label: 'First name' });
  await expect(itemsOf(page, 'Students found')).toHaveText(['Benjamin Ito']);
  await page.getByLabel('Given names').selectOption({ label: 'Known as' });
  await expect(itemsOf(page, 'Students found')).toHaveText(['Benji Ito']);
});

test('a teacher edits a class by hand, and deletes it', async ({ page }) => {
  await openClass(page, ['Ada Obi']);
  await press(page, 'Add student');
  await page.getByLabel('Student’s name').fill('Ben Ito');
  await confirm(page, 'Add');
  await pickFromMenu(page, 'More for Ben Ito', 'Rename');
  await page.getByLabel('Student’s name').fill('Ben Itō');
  await confirm(page, 'Save');
  await pickFromMenu(page, 'More for Ada Obi', 'Remove');
  await confirm(page, 'Remove');
  await expect(itemsOf(page, 'Class list')).toHaveText(['Ben Itō']);

  await pickFromMenu(page, 'More for 9B', 'Rename');
  await page.getByLabel('Class name').fill('10B');
  await confirm(page, 'Save');
  await pickFromMenu(page, 'More for 10B', 'Delete');
  await confirm(page, 'Delete');
  await expect(page.getByText('No classes yet')).toBeVisible();
});
