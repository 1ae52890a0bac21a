import { X509Certificate } from 'node:crypto';
import { FIREWALLS } from '../lab/firewall';
import { expect, test } from '../lab/fixtures';
import { DOMAIN } from '../lab/network';
import { longestPauseMs } from '../lab/picture';

function expectBrief(pauseMs: number) {
  console.log(`The longest gap between snapshots was ${pauseMs} ms.`);
  expect(pauseMs).toBeLessThanOrEqual(1_000);
}

test('a firewall that closes during play costs at most 1 s, and direct returns', async ({
  classroom,
}) => {
  const student = await classroom.join({ student: FIREWALLS.open });
  await student.expectPath('direct');

  const pauseMs = await longestPauseMs(student, async () => {
    await classroom.impose({ student: FIREWALLS.only443 });
    await student.expectPath('turn-tls');
    await classroom.impose({ student: FIREWALLS.open });
    await student.expectPath('direct');
  });
  expectBrief(pauseMs);
});

test('coturn killed during play costs at most 1 s, and the relay returns', async ({
  classroom,
  school: { server },
}) => {
  const student = await classroom.join({ student: FIREWALLS.clientIsolation });
  await student.expectPath('turn-udp');

  const pauseMs = await longestPauseMs(student, async () => {
    await server.kill('coturn');
    await student.expectPath('websocket');
    await server.startCoturn();
    await student.expectPath('turn-udp');
  });
  expectBrief(pauseMs);
});

test('a renewed certificate is served, and no connection ends for it', async ({
  classroom,
  school: { server, network },
}) => {
  const student = await classroom.student({ student: FIREWALLS.only443 });
  const sockets = [];
  student.page.on('websocket', (socket) => sockets.push(socket));
  await student.join(classroom.room.code);
  await student.expectPath('turn-tls');
  const peersMade = await student.page.evaluateHandle(() => {
    const made = { count: 0 };
    window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
      construct: (Peer, args) => (made.count++, new Peer(...args)),
    });
    return made;
  });

  const { certificate } = await server.renewCertificate();
  const served = async () => {
    const handshake = `openssl s_client -connect ${DOMAIN}:443 </dev/null`;
    return new X509Certificate(await network.machines.teacher.sh(handshake)).serialNumber;
  };
  await expect.poll(served).toBe(new X509Certificate(certificate).serialNumber);

  await classroom.play(student);
  expect(sockets.map((socket) => socket.isClosed())).toEqual([false]);
  expect(await peersMade.jsonValue()).toEqual({ count: 0 });
});
