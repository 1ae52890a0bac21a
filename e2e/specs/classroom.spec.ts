import { readFile } from 'node:fs/promises';
import { signIn } from '../support/api';
import { PHONE } from '../support/browser';
import { expect, test } from '../support/fixtures';
import { confirm, Host, pickFromMenu } from '../support/host';
import { LEFT, RIGHT } from '../support/stage';
import { sendMessage } from '../support/student';

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function expectLetGo({ stage }, name) {
  await expect
    .poll(async () =>
      (await stage.inspect()).cursors.some((cursor) => cursor.name === name && cursor.holding),
    )
    .toBe(false);
}

test('a lock and a waiting room decide who gets in', async ({ lesson, page }) => {
  const { host, room } = lesson;
  await button(page, 'Lock').click();
  await expect(button(page, 'Lock')).toHaveAttribute('aria-pressed', 'true');
  const ada = await lesson.student('Ada');
  await ada.tryToJoin(room.code);
  await expect(
    ada.page.getByText('This room is locked. Ask your teacher to open it.'),
  ).toBeVisible();

  await button(page, 'Lock').click();
  await host.showTab('Settings');
  await page.getByRole('switch', { name: 'Waiting room' }).click();
  await expect(page.getByRole('switch', { name: 'Waiting room' })).toBeChecked();
  await host.showTab('People');

  const [ben, cy] = [await lesson.student('Ben'), await lesson.student('Cy')];
  for (const student of [ada, ben, cy]) {
    await student.tryToJoin(room.code);
    await expect(student.page.getByText('You are in the waiting room.')).toBeVisible();
  }
  await button(page, 'Let Ada in').click();
  await ada.stage.expectMoving();
  await ada.expectPath('direct');
  await button(page, 'Turn Ben away').click();
  await expect(ben.page.getByText('Your teacher removed you')).toBeVisible();
  await expect(cy.stage.canvas).toBeHidden();
  await button(page, 'Let everyone in').click();
  await cy.stage.expectMoving();
});

test('a removal ends the direct link too, and a ban keeps the browser out until it is lifted', async ({
  lesson,
  page,
}) => {
  const { host, room } = lesson;
  // This student's browser ignores every order to close its peer, so only the host can end it.
  const clingOn = (context) =>
    context.addInitScript(() => {
      const { createDataChannel } = RTCPeerConnection.prototype;
      RTCPeerConnection.prototype.createDataChannel = function (...args) {
        return (window.channel = createDataChannel.apply(this, args));
      };
      RTCPeerConnection.prototype.close = RTCDataChannel.prototype.close = () => {};
    });
  const ada = await lesson.join('Ada', { prepare: [clingOn] });
  await ada.expectPath('direct');

  await host.manage('Ada', 'Remove');
  await confirm(page, 'Remove');
  await expect(ada.page.getByText('Your teacher removed you from the room.')).toBeVisible();
  await expect.poll(() => ada.page.evaluate(() => window.channel.readyState)).toBe('closed');

  await button(ada.page, 'Join a room').click();
  await ada.join(room.code);
  await host.manage('Ada', 'Ban');
  await confirm(page, 'Ban');
  await button(ada.page, 'Join a room').click();
  await ada.page.getByLabel('Room code').fill(room.code);
  await ada.page.getByLabel('Your name').fill('Someone Else');
  await button(ada.page, 'Join').click();
  await expect(ada.page.getByText('You cannot join this room.')).toBeVisible();

  await button(page, `More for ${room.name}`).click();
  await page.getByRole('menuitem', { name: 'Bans' }).click();
  await button(page, 'Lift ban on Ada').click();
  await expect(page.getByText('No one is banned')).toBeVisible();
  await button(ada.page, 'Join').click();
  await ada.stage.expectMoving();
});

test('freezing, spectating and "eyes on me" take a student’s hand off the puck', async ({
  lesson,
  page,
}) => {
  const { host } = lesson;
  const ada = await lesson.join('Ada');
  const eyesOnMe = () => button(page, 'Eyes on me').click();
  const controls = [
    [
      () => host.manage('Ada', 'Freeze'),
      'paused your controls',
      () => host.manage('Ada', 'Unfreeze'),
    ],
    [
      () => host.manage('Ada', 'Make spectator'),
      'You are watching',
      () => host.manage('Ada', 'Let play'),
    ],
    [eyesOnMe, 'Eyes on your teacher', eyesOnMe],
  ];

  for (const [turnOn, notice, turnOff] of controls) {
    await ada.stage.drag(RIGHT);
    await host.stage.expectHeldAt(RIGHT, 'Ada');
    await turnOn();
    await expect(ada.page.getByText(notice)).toBeVisible();
    await expectLetGo(host, 'Ada');
    await turnOff();
    await expect(ada.page.getByText(notice)).toBeHidden();
  }
  await ada.stage.drag(LEFT);
  await host.stage.expectHeldAt(LEFT, 'Ada');
});

test('a second device renames, forms teams and sees hands, live', async ({
  lesson,
  teacher,
  newDevice,
}) => {
  const phone = new Host(await newDevice(PHONE));
  await signIn(phone.page.request, teacher);
  await phone.page.goto('/dashboard/');
  await expect(phone.page.getByText('0 of 60 here')).toBeVisible();
  const [ada, ben] = [await lesson.join('Ada'), await lesson.join('Ben')];
  await expect(phone.page.getByText('2 of 60 here')).toBeVisible();
  await phone.page.getByRole('link', { name: 'Manage' }).click();
  await expect(phone.row('Ada')).toHaveAttribute('data-path', 'direct');

  await phone.manage('Ada', 'Rename');
  await phone.page.getByRole('textbox', { name: 'Name' }).fill('Ada L');
  await confirm(phone.page, 'Rename');
  await expect(ada.page.getByTestId('seat-name')).toHaveText('Ada L');

  await pickFromMenu(phone.page, 'Teams', '2 teams');
  const team = ({ page }) => page.getByTestId('seat-team');
  const [adaTeam, benTeam] = [await team(ada).textContent(), await team(ben).textContent()];
  expect(adaTeam).not.toBe(benTeam);
  await pickFromMenu(phone.page, 'Teams', 'No teams');
  await expect(team(ada)).toBeHidden();

  await button(ben.page, 'Raise hand').click();
  await expect(button(lesson.host.page, 'Lower Ben’s hand')).toBeVisible();
  await button(phone.page, 'Lower Ben’s hand').click();
  await expect(button(ben.page, 'Raise hand')).toHaveAttribute('aria-pressed', 'false');

  await ben.say('Is it elastic?');
  await expect(phone.messages).toContainText('Is it elastic?');
  await sendMessage(phone.page, 'Nearly', 'Ben');
  await expect(ben.messages).toContainText('Nearly');
  await expect(lesson.host.stage.canvas).toBeVisible();
});

test('chat reaches only those whom the teacher allows', async ({ lesson, page }) => {
  const { host } = lesson;
  const [ada, ben] = [await lesson.join('Ada'), await lesson.join('Ben')];
  await ben.openChat();
  await ada.say('for the teacher');
  await expect(ada.messages).toContainText('for the teacher');

  await ben.page.getByRole('textbox', { name: 'Message' }).fill('half a secret');
  await host.showTab('Settings');
  await page.getByRole('radio', { name: 'To everyone' }).click();
  await expect(ben.page.getByLabel('Send to').locator(':checked')).toHaveText('Your teacher');
  await ada.say('this is shit', 'Everyone');
  await expect(ben.messages).toContainText('this is');
  await expect(ben.messages).not.toContainText(/shit|for the teacher/);
  await expect(ada.page.getByLabel('Send to').getByRole('option')).toHaveText([
    'Everyone',
    'Your teacher',
  ]);

  await page.getByRole('switch', { name: 'Private messages' }).click();
  await ada.say('psst', 'Ben');
  await expect(ben.messages).toContainText('psst');

  await host.showTab('Chat');
  await button(page, 'Delete message from Ada').last().click();
  await expect(ben.messages).not.toContainText('psst');
  await sendMessage(page, 'Two minutes left', 'Announcement');
  await expect(ben.page.getByTestId('announcement')).toContainText('Two minutes left');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Transcript').click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(
    /Ada to .*: for the teacher\r\n[^]*\(announcement\): Two minutes left/,
  );

  await host.showTab('People');
  await host.manage('Ada', 'Mute');
  await expect(ada.page.getByText('Your teacher has paused your chat.')).toBeVisible();
  await host.showTab('Settings');
  await page.getByRole('radio', { name: 'Off' }).click();
  await expect(ben.page.getByText('Chat is turned off in this room.')).toBeVisible();
});

test('a second Ada is offered a name, a rude one is refused, and names can be generated', async ({
  lesson,
  page,
}) => {
  const { host, room } = lesson;
  await lesson.join('Ada');
  const twin = await lesson.student('Аda');
  await twin.tryToJoin(room.code);
  await twin.page.getByRole('group', { name: 'Free names' }).getByRole('button').first().click();
  await button(twin.page, 'Join').click();
  await expect(twin.page.getByTestId('seat-name')).toHaveText(/da.+/);

  const rude = await lesson.student('sh\u200bit');
  await rude.tryToJoin(room.code);
  await expect(rude.page.getByText('That name cannot be used here.')).toBeVisible();

  await host.showTab('Settings');
  await page.getByRole('radio', { name: 'Generated' }).click();
  await expect(page.getByRole('radio', { name: 'Generated' })).toBeChecked();
  await rude.page.goto(`/j/${room.code}`);
  await expect(rude.page.getByText('You will be given a name.')).toBeVisible();
  await button(rude.page, 'Join').click();
  await expect(rude.page.getByTestId('seat-name')).toHaveText(/^\w+ \w+/);
});

test('a teacher renames, recodes, ends a lesson in, closes, reopens, duplicates and deletes a room', async ({
  lesson,
  page,
}) => {
  const ada = await lesson.join('Ada');
  const dashboard = await page.context().newPage();
  await dashboard.goto('/dashboard/');
  const rooms = dashboard.getByRole('list', { name: 'Rooms' }).getByRole('listitem');

  await pickFromMenu(dashboard, 'More for Ms Okafor’s physics', 'Edit');
  await dashboard.getByLabel('Room name').fill('Forces');
  await confirm(dashboard, 'Save');
  await expect(ada.page.getByRole('banner')).toContainText('Forces');

  await pickFromMenu(dashboard, 'More for Forces', 'Change code');
  await confirm(dashboard, 'Change code');
  await expect(page.getByTestId('room-code')).not.toHaveText(lesson.room.code);
  const code = await page.getByTestId('room-code').textContent();
  const ben = await lesson.student('Ben');
  await ben.tryToJoin(lesson.room.code);
  await expect(ben.page.getByText('No room has that code.')).toBeVisible();
  await ada.stage.expectMoving();

  await pickFromMenu(page, 'More for Forces', 'End lesson');
  await confirm(page, 'End lesson');
  await expect(ada.page.getByText('The lesson has ended.')).toBeVisible();
  await button(page, 'Start the next lesson').click();
  await button(ada.page, 'Join a room').click();
  await ada.join(code);
  await ada.stage.expectMoving();

  await pickFromMenu(dashboard, 'More for Forces', 'Close room');
  await confirm(dashboard, 'Close room');
  await expect(ada.page.getByText('The lesson has ended.')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'The lesson has ended' })).toBeVisible();
  await ben.tryToJoin(code);
  await expect(ben.page.getByText('This room is closed.')).toBeVisible();

  await button(dashboard, 'Reopen').click();
  await expect(rooms.getByRole('link', { name: 'Host', exact: true })).toBeVisible();
  await ben.join(code);
  await expect(ben.page.getByText('Waiting for your teacher.')).toBeVisible();

  await pickFromMenu(dashboard, 'More for Forces', 'Duplicate');
  await expect(rooms).toHaveCount(2);
  await pickFromMenu(dashboard, 'More for Forces', 'Delete');
  await confirm(dashboard, 'Delete');
  await expect(rooms).toHaveCount(1);
  await expect(ben.page.getByText('The lesson has ended.')).toBeVisible();
});
