import { readFileSync } from 'node:fs';
import { CheckPage } from '../lab/check-page';
import { FIREWALLS } from '../lab/firewall';
import { expect, test } from '../lab/fixtures';
import { ADDRESSES, DOMAIN } from '../lab/network';

const OPEN = { student: FIREWALLS.open };

// Each test starts the app with settings of its own.
test.afterAll(({ school: { server } }) => Promise.all([server.startEdge(), server.startApp()]));

test('with the relay-only setting, no address of a device is ever signalled', async ({
  classroom,
  school: { server },
}) => {
  await server.startApp({ PUCKROOM_RELAY_ONLY: 'true' });
  await classroom.host.open(classroom.room.id);
  const student = await classroom.student(OPEN);
  await student.page.addInitScript(() => {
    window.peers = [];
    window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
      construct: (Peer, args) => window.peers[window.peers.push(new Peer(...args)) - 1],
    });
  });
  await student.join(classroom.room.code);
  await student.expectPath('turn-udp');
  await classroom.play(student);

  // A description lists every candidate that has been gathered or received.
  const signalled = await student.page.evaluate(() =>
    window.peers
      .map((peer) => `${peer.localDescription?.sdp}${peer.remoteDescription?.sdp}`)
      .join(),
  );
  expect(new Set(signalled.match(/ typ \w+/g))).toEqual(new Set([' typ relay']));
  expect(signalled).not.toContain(ADDRESSES.teacher);
  expect(signalled).not.toContain(ADDRESSES.student);

  const check = await CheckPage.openBeside(student.page);
  await expect(check.path('direct')).toHaveAttribute('data-status', 'off');
});

test('the check notices a relay name that WebRTC cannot look up', async ({
  classroom,
  school: { server },
}) => {
  await server.startApp({
    PUCKROOM_TURN_URLS: 'turn:rooms,turn:rooms?transport=tcp',
    PUCKROOM_TURN_SELF_TEST_URL: `turn:${ADDRESSES.server}`,
  });
  const check = await CheckPage.openBeside((await classroom.student(OPEN)).page);
  expect(await check.findings()).toEqual(['short-name']);

  await check.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await check.page.getByRole('button', { name: 'Copy report' }).click();
  const copied = () => check.page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(copied).toMatch(/turn-udp: Blocked\nturn-tcp: Works[^]*is too short/);
});

test("the example for a school's own nginx plays a lesson, and the check names a fault in it", async ({
  classroom,
  school: { server },
}) => {
  const { file } = await server.renewCertificate();
  const example = readFileSync(
    new URL('../../../infra/own-proxy/nginx.conf', import.meta.url),
    'utf8',
  )
    .replace('rooms.example.org', DOMAIN)
    .replaceAll(/\/etc\/ssl\/puckroom\/\w+\.pem/g, file);
  await server.startApp({ PUCKROOM_TURN_URLS: `turn:${DOMAIN},turn:${DOMAIN}?transport=tcp` });

  await server.startNginx(example);
  await classroom.host.open(classroom.room.id);
  const student = await classroom.join({ student: FIREWALLS.only443 });
  await student.expectPath('websocket');
  await classroom.play(student);

  await classroom.impose(OPEN);
  const check = await CheckPage.openBeside(student.page);
  expect(await check.findings()).toEqual([]);
  await expect(check.diagnosis).toContainText(ADDRESSES.student);

  await server.startNginx(example.replace(/proxy_set_header Upgrade.*/, ''));
  await check.page.reload();
  expect(await check.findings()).toEqual(['websocket-blocked']);
});
