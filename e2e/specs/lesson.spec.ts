import type { Path } from '@puckroom/protocol';
import { createTeacher, signInOnPage } from '../support/api';
import { INSECURE_HOST, PHONE } from '../support/browser';
import { expect, test, type DeviceOptions } from '../support/fixtures';
import { confirm, Host } from '../support/host';
import { blockWebSocket, removeWebRtc } from '../support/network';
import { FRAME_GAPS } from '../support/screen';
import { Server } from '../support/server';
import { LEFT, PUCK, RIGHT } from '../support/stage';
import { Student } from '../support/student';

async function openRoom(page, teacher, origin = '') {
  await page.goto(`${origin}/dashboard/`);
  await signInOnPage(page, teacher);
  await page.getByRole('button', { name: 'New room' }).click();
  await page.getByLabel('Room name').fill('Year 9 physics');
  await confirm(page, 'Create');
  await page.getByRole('link', { name: 'Host', exact: true }).click();
  const host = new Host(page);
  await host.stage.expectMoving();
  return { host, code: await page.getByTestId('room-code').textContent() };
}

const NETWORKS: [Path, DeviceOptions['prepare']][] = [
  ['direct', []],
  ['websocket', [removeWebRtc]],
  ['polling', [removeWebRtc, blockWebSocket]],
];

for (const [path, prepare] of NETWORKS) {
  test(`a puck that one student drags moves for everyone, over ${path}`, async ({
    admin,
    page,
    newDevice,
  }) => {
    for (const step of prepare) await step(page.context());
    const { host, code } = await openRoom(page, await createTeacher(admin));

    const students = [];
    for (const name of ['Ada', 'Ben', 'Chloé']) {
      const student = new Student(await newDevice({ prepare }), name);
      await student.join(code);
      students.push(student);
    }
    for (const student of students) {
      await student.expectPath(path);
      await expect(host.row(student.name)).toHaveAttribute('data-path', path);
      await expect(host.row(student.name)).toContainText(/\d+ ms/);
    }

    const [ada] = students;
    await ada.stage.grab();
    for (const point of [RIGHT, LEFT]) {
      await ada.stage.pullTo(point);
      for (const { stage } of [host, ...students]) await stage.expectHeldAt(point, 'Ada');
    }

    await ada.page.mouse.up();
    await ada.say('It bounces!');
    await host.showTab('Chat');
    await expect(host.messages).toContainText('It bounces!');
  });
}

test('a lesson works on plain http, and asks no other origin for anything', async ({
  admin,
  server,
  page,
  newDevice,
}) => {
  const origin = server.url.replace('127.0.0.1', INSECURE_HOST);
  const asked = new Set<string>();
  const listen = async (context) => {
    context.on('request', (request) => asked.add(new URL(request.url()).origin));
    context.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) asked.add(message.text());
    });
    await context.exposeFunction('noteHost', (host) => asked.add(`http://${host}`));
    await context.addInitScript(() => {
      window.WebSocket = new Proxy(WebSocket, {
        construct(Socket, [url]) {
          window.noteHost(new URL(url).host);
          return new Socket(url);
        },
      });
      window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
        construct(Connection, [config]) {
          for (const url of config.iceServers.flatMap(({ urls }) => urls)) {
            window.noteHost(
              `${url.split(':')[1]}:${location.port}`.replace('127.0.0.1', location.hostname),
            );
          }
          return new Connection(config);
        },
      });
    });
  };
  await listen(page.context());

  const { host, code } = await openRoom(page, await createTeacher(admin), origin);
  const ada = new Student(await newDevice({ prepare: [listen] }), 'Ada');
  await ada.join(code, origin);
  expect(await ada.page.evaluate(() => isSecureContext)).toBe(false);

  await ada.stage.drag(RIGHT);
  await host.stage.expectHeldAt(RIGHT, 'Ada');
  await ada.page.mouse.up();
  await ada.say('Hello');
  await expect(ada.messages).toContainText('Hello');
  expect([...asked]).toEqual([origin]);
});

test('a student on a phone opens the room’s link and drags by touch', async ({ lesson }) => {
  const { page, stage } = await lesson.student('Ada', PHONE);
  await page.goto(`/j/${lesson.room.code.toLowerCase()}`);
  await expect(page.getByLabel('Room code')).toHaveValue(lesson.room.code);
  await page.getByLabel('Your name').fill('Ada');
  await page.getByRole('button', { name: 'Join', exact: true }).tap();

  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', await stage.bodyOnScreen(PUCK));
  await expect.poll(() => stage.held()).toBe(PUCK);
  await touch('touchMove', await stage.toScreen(RIGHT));
  await lesson.host.stage.expectHeldAt(RIGHT, 'Ada');
});

test('a student grabs and moves a puck with the keyboard', async ({ lesson }) => {
  // A held key moves the cursor at each frame.
  const { page, stage } = await lesson.join('Ada', { frameGapMs: FRAME_GAPS.watched });
  await stage.expectMoving();
  await page.keyboard.press('Space');
  await expect.poll(() => stage.held()).toBeTruthy();
  const id = await stage.held();

  await page.keyboard.down('ArrowRight');
  await expect
    .poll(async () => (await lesson.host.stage.inspect()).bodies[id].world.x)
    .toBeGreaterThan(13);
});

test('names and chat that contain markup stay text', async ({ lesson }) => {
  const [name, text] = ['<b>Ada</b>', '<img src=x onerror="document.title=1">'];
  const ada = await lesson.join(name);
  await ada.say(text);

  await expect(lesson.host.row(name)).toBeVisible();
  await lesson.host.showTab('Chat');
  for (const { messages } of [lesson.host, ada]) {
    await expect(messages).toContainText(name);
    await expect(messages).toContainText(text);
    await expect(messages.locator('b, img')).toHaveCount(0);
  }
});

test('full screen shows the code, hides the class list and counts unread chat', async ({
  lesson,
  page,
}) => {
  await page.getByRole('button', { name: 'Full screen' }).click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.getByTestId('room-code')).toHaveText(lesson.room.code);
  await expect(page.getByRole('img', { name: `/j/${lesson.room.code}` })).toBeVisible();
  await expect(page.getByRole('tab')).toHaveCount(0);
  await lesson.host.stage.expectMoving();

  const ada = await lesson.join('Ada');
  await ada.say('Miss?');
  await expect(ada.messages).toContainText('Miss?');
  await page.getByRole('button', { name: 'Exit full screen' }).click();
  await expect(page.getByRole('tab', { name: 'Chat' })).toContainText('1');
});

test('the link printed at first start creates the administrator, once', async ({ page }) => {
  const server = await Server.start({ PUCKROOM_ADMIN_EMAIL: '', PUCKROOM_ADMIN_PASSWORD: '' });
  try {
    await expect.poll(() => server.output).toContain('/setup/#');
    const [link] = /\S+\/setup\/#\S+/.exec(server.output);
    const setUp = async (email) => {
      await page.goto(link);
      await page.getByLabel('Name').fill('Mx Head');
      await page.getByLabel('Email').fill(email);
      await page.getByLabel('Password').fill('three unrelated words');
      await page.getByRole('button', { name: 'Create administrator' }).click();
    };

    await setUp('head@school.test');
    await expect(page.getByRole('heading', { name: 'Your rooms' })).toBeVisible();
    await setUp('second@school.test');
    await expect(page.getByText('This link has been used or has expired.')).toBeVisible();
  } finally {
    await server.stop();
  }
});
