import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { encode, inlineRows, workbookOf } from '../../../packages/roster/test/support';
import { readRosterFile } from '../src/classes/roster-file';
import { ROOT_DIR } from '../src/settings/paths';
import { privateFolder, puckroom } from './harness/command';

const SAMPLES = join(ROOT_DIR, '../shared/data/rosters');

function fileOf(contents) {
  const path = join(privateFolder(), 'list');
  writeFileSync(path, contents);
  return path;
}
const namesIn = async (contents, flags) => (await readRosterFile(fileOf(contents), flags)).names;

test('prints only names, with its notes on standard error', async () => {
  const file = fileOf(
    'Name,Role,Password\n"Obi, Ada",student,hunter2\n"Roy, Cy",teacher,hunter3\n',
  );
  const { code, stdout, stderr } = await puckroom(['roster', file]).ended;
  expect([code, JSON.parse(stdout)]).toEqual([0, [{ name: 'Ada Obi' }]]);
  expect(stderr).toBe('Row 3 left out ("Cy Roy"): Their role is not student.\n');
});

test('fails with one line, which names the flag that would help', async () => {
  const { code, stdout, stderr } = await puckroom(['roster', fileOf('ID,Username\n1,aobi\n')])
    .ended;
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^puckroom: .*no name column.*--column "Username".\n$/);
});

test.for([
  [{ column: 'username' }, 'ID,Username\n1,aobi', ['aobi']],
  [{ column: 'C', familyColumn: '2' }, 'Name,Surname,Known as\nBenjamin,Ito,Benji', ['Benji Ito']],
  [{ order: 'family-first' }, 'Obi Ada\nIto Ben', ['Ada Obi', 'Ben Ito']],
  [{ order: 'family-first' }, 'Obi\tAda\nIto\tBen', ['Ada Obi', 'Ben Ito']],
  [{ headerRow: 1 }, 'Blue Group\nAda Obi', ['Ada Obi']],
  [{ encoding: 'windows-1251' }, encode('Name\nИя Ли', 'windows-1251'), ['Ия Ли']],
])('reads as told by %j', async ([flags, contents, names]) => {
  expect(await namesIn(contents, flags)).toEqual(names);
});

test('finds a sheet by name or number, and lists them when it cannot', async () => {
  const sheet = (name, student) => ({ name, xml: inlineRows([['Name'], [student]]) });
  const workbook = workbookOf([sheet('9A', 'Ada Obi'), sheet('9B', 'Ben Ito')]);
  expect(await namesIn(workbook, { sheet: '9b' })).toEqual(['Ben Ito']);
  expect(await namesIn(workbook, { sheet: '2' })).toEqual(['Ben Ito']);
  await expect(namesIn(workbook, { sheet: '9C' })).rejects.toThrow('It has: 9A, 9B.');
});

test('says why it cannot read a file', async () => {
  await expect(namesIn('Name\nAda Obi', { column: 'Z' })).rejects.toThrow('no column "Z"');
  await expect(namesIn('a'.repeat(6 * 1024 * 1024), {})).rejects.toThrow('larger than 5 MB');
  await expect(readRosterFile(privateFolder(), {})).rejects.toThrow('it is a folder');
  await expect(readRosterFile(join(privateFolder(), 'x'), {})).rejects.toThrow('no such file');
});

describe.skipIf(!existsSync(SAMPLES))('School Data Sync (skipped without ../shared/data)', () => {
  test.for(['sds-v1-student.csv', 'sds-v2-users.csv'])('%s gives 22 students', async (file) => {
    const { names } = await readRosterFile(join(SAMPLES, file), {});
    expect([names.length, names[0]]).toEqual([22, 'Ora Klein']);
  });
});
