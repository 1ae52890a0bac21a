import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { CLOSE_REASONS } from '@puckroom/protocol';
import { io } from 'socket.io-client';
import { call } from '../support/api';
import { expect, test } from '../support/fixtures';
import { confirm, pickFromMenu } from '../support/host';
import { Student } from '../support/student';

test.beforeEach(({ teacher }) => void teacher);

test('a lesson’s report, from the first student to the CSV and the leaderboard', async ({
  page,
  server,
  newDevice,
}) => {
  const post = (path: string, body?: object) => call(page.request, 'POST', `/api${path}`, body);
  const rowsOf = (name: string) => page.getByRole('table', { name }).locator('tbody tr');
  const group = await post('/classes', { name: '9B' });
  const students = ['Zoë Müller', '李明', '=1+1'].map((name) => ({ name }));
  await post(`/classes/${group.id}/import`, { students });
  const room = await post('/rooms', { name: 'Physics', classId: group.id });
  await post('/rooms', { name: 'Unused' });

  const [zoe, guest] = [
    new Student(await newDevice(), 'zoe m'),
    new Student(await newDevice(), 'Rocket'),
  ];
  for (const student of [zoe, guest]) {
    await student.tryToJoin(room.code);
    await expect(student.link).toBeVisible();
  }

  await page.goto('/dashboard/');
  await pickFromMenu(page, 'More for Unused', 'Reports');
  await expect(page.getByText('No lessons here yet')).toBeVisible();
  await page.getByLabel('Room').selectOption({ label: 'Physics' });
  await page.getByRole('link', { name: /In progress.*1 of 3 present, 1 guest/ }).click();
  await expect(rowsOf('Students')).toContainText([
    'Zoë Müller as zoe mPresent',
    '李明Absent',
    '=1+1Absent',
    'RocketGuest',
  ]);
  await expect(page.getByRole('region', { name: 'Connections' })).toContainText('Server 2');

  await test.step('chat and results appear while the lesson goes on', async () => {
    await zoe.say('Is momentum kept?');
    const { token } = await post(`/rooms/${room.id}/host`);
    const seats = await call(page.request, 'GET', `/api/rooms/${room.id}/seats`);
    const scores = [
      { seatId: seats[2].id, points: 7, rank: 1, team: null },
      { seatId: seats[1].id, points: -2, rank: 2, team: null },
    ];
    const host = io(server.url, { auth: { token }, query: { room: room.code } });
    await host.emitWithAck('game:result', { id: randomUUID(), game: 'lab', round: 1, scores });
    host.close();
    await expect(page.getByRole('log')).toContainText('Is momentum kept?');
    await expect(rowsOf('Results')).toHaveText(['1Rocket7', '2Zoë Müller-2']);
  });

  await page.getByRole('button', { name: 'Say who Rocket is' }).click();
  await page.getByRole('combobox', { name: 'Student' }).selectOption({ label: '李明 (absent)' });
  await confirm(page, 'Save');
  await expect(page.getByRole('list', { name: 'Attendance' })).toHaveText(
    'Present 2Absent 1Guests 0',
  );

  await page.getByRole('button', { name: 'End lesson' }).click();
  await confirm(page, 'End lesson');
  await expect(zoe.page.getByText(CLOSE_REASONS['lesson-ended'])).toBeVisible();

  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download CSV' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^9B \d{4}-\d\d-\d\d\.csv$/);
  expect((await text(await download.createReadStream())).trim().split('\r\n')).toEqual([
    expect.stringMatching(/^"Name","Attendance",.*"Round 1 \(Physics lab\) place"$/),
    expect.stringMatching(/^"Zoë Müller","Present","zoe m","[\d :-]+",[\d.]+,"Server",-2,2$/),
    expect.stringMatching(/^"李明","Present","Rocket",.*,7,1$/),
    `"'=1+1","Absent","",,0,"",,`,
  ]);

  const reportUrl = page.url();
  await page.goto(`/dashboard/classes/class/?id=${group.id}`);
  await expect(rowsOf('Leaderboard')).toContainText(['1李明66.7', '2Zoë Müller33.3']);

  await page.goto(reportUrl);
  await pickFromMenu(page, 'More for this report', 'Delete');
  await confirm(page, 'Delete');
  await expect(page.getByText('No lessons here yet')).toBeVisible();
});
