import type { Page } from '@playwright/test';
import { workbookOf, inlineRows } from '../../packages/roster/test/support';
import { call } from '../support/api';
import { expect, test } from '../support/fixtures';
import { confirm, pickFromMenu } from '../support/host';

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
