import { expect, test } from '@playwright/test';
import { X509Certificate } from 'node:crypto';
import { rmSync } from 'node:fs';
import { callFrom, Classroom } from '../firewall/lab/classroom';
import { FIREWALLS } from '../firewall/lab/firewall';
import { ADDRESSES, DOMAIN, Network, ORIGIN } from '../firewall/lab/network';
import { ADMIN } from '../support/server';
import { startPebble } from './pebble';
import { Stack } from './stack';

// One school's story, from its first start on.
test.describe.configure({ mode: 'serial' });

let network: Network;
let stack: Stack;

test.beforeAll(async () => {
  network = await Network.build();
  stack = await Stack.prepare(network);
  stack.configure();
  // The daemon's folder is kept for its images, so a run that was killed may have left volumes.
  await stack.compose('down', '--volumes');
});

test.afterEach(async () => {
  if (test.info().status !== 'passed') console.log(await stack.compose('logs', '--tail=30'));
});

test.afterAll(async () => {
  try {
    stack.configure();
    await stack.compose('down', '--volumes');
    await stack.docker.stop();
  } finally {
    await network.tearDown();
  }
});

async function servedCertificate() {
  const handshake = `openssl s_client -connect ${DOMAIN}:443 </dev/null`;
  return new X509Certificate(await network.machines.teacher.sh(handshake));
}

async function post(route, body = {}) {
  const curl = ['curl', '-sS', '--fail-with-body', '--cacert', network.authorityFile];
  const json = ['-H', 'Content-Type: application/json', '-d', JSON.stringify(body)];
  return JSON.parse(await network.machines.student.run([...curl, ...json, `${ORIGIN}${route}`]));
}

test('with only its name set, the stack comes up healthy on a self-signed certificate', async () => {
  await stack.up();
  expect((await servedCertificate()).issuer).toBe('CN=Puckroom trial');
  expect(await stack.compose('logs', 'certificates')).toContain('for a trial only');

  const containers = await stack.containers();
  expect(containers).toHaveLength(5);
  const published = containers.flatMap(({ HostConfig }) => Object.keys(HostConfig.PortBindings));
  expect(published.sort()).toEqual(['3478/tcp', '3478/udp', '443/tcp', '80/tcp']);
  expect(await stack.compose('exec', '-T', 'app', 'id', '-u')).toBe('1000\n');
});

test("the school's own certificate is picked up, and the link in the log makes an administrator", async () => {
  const { certificate, key } = await network.authority.issue(DOMAIN);
  network.write('infra/tls/site.pem', certificate + key);
  await expect.poll(async () => (await servedCertificate()).issuer).toBe('CN=Test authority');

  const [, token] = /\/setup\/#(\S+)/.exec(await stack.compose('logs', '--no-color', 'app'));
  await post('/api/auth/setup', { ...ADMIN, name: 'IT', token });
  expect(await post('/api/check')).toMatchObject({ address: ADDRESSES.student });
});

test('a student limited to TCP 443 plays, and everything outlives down and up', async () => {
  const classroom = await Classroom.open(network);
  try {
    const student = await classroom.join({ student: FIREWALLS.only443 });
    await student.expectPath('turn-tls');
    await classroom.play(student);

    await stack.compose('down');
    await stack.up();

    // The teacher's session, her room, the student's seat and the chat.
    const { id, code } = classroom.room;
    expect(await callFrom(classroom.host.page, 'GET', `/api/rooms/${id}`)).toMatchObject({ code });
    await classroom.host.open(id);
    await student.page.reload();
    await student.expectPath('turn-tls');
    await student.openChat();
    await expect(student.messages).toContainText(`Hello from ${student.name}!`);

    // The other ways to the relay pass through Docker's NAT.
    await (await classroom.join({ student: FIREWALLS.clientIsolation })).expectPath('turn-udp');
    await (await classroom.join({ student: FIREWALLS.noUdp })).expectPath('turn-tcp');
  } finally {
    await classroom.dismiss();
    await classroom.close();
  }
});

test('the doctor runs in the container', async () => {
  // The lab has no DNS for a container to ask, so its hosts file stands in.
  const name = `echo ${ADDRESSES.server} ${DOMAIN} >>/etc/hosts`;
  await stack.compose('exec', '-T', '--user=root', 'app', 'sh', '-c', name);
  const report = await stack.compose('exec', '-T', 'app', 'puckroom', 'doctor');
  console.log(report);
  for (const check of ['Database', 'Server', 'Name', 'Relay self-test', 'Relay over TLS']) {
    expect(report).toMatch(new RegExp(`^ok +${check}`, 'm'));
  }
});

test('the steps of an upgrade copy the database, and leave the stack healthy', async () => {
  const dump = ['pg_dump', '--username=puckroom', 'puckroom'];
  expect(await stack.compose('exec', '-T', 'database', ...dump)).toContain(ADMIN.email);
  await stack.up('--force-recreate');
  expect(await post('/api/auth/login', ADMIN)).toMatchObject({ role: 'admin' });
});

test('ACME issues a certificate through port 80, and renews it with no restart', async () => {
  rmSync(`${network.directory('infra/tls')}/site.pem`);
  stack.configure(...(await startPebble(network)));
  await stack.up();
  const patience = { timeout: 90_000 };
  await expect.poll(async () => (await servedCertificate()).issuer, patience).toMatch(/Pebble/);

  const startTimes = async () => (await stack.containers()).map(({ State }) => State.StartedAt);
  const [first, before] = [await servedCertificate(), await startTimes()];
  expect(first.checkHost(DOMAIN)).toBe(DOMAIN);
  await expect
    .poll(async () => (await servedCertificate()).serialNumber, patience)
    .not.toBe(first.serialNumber);
  expect((await servedCertificate()).issuer).toMatch(/Pebble/);
  expect(await startTimes()).toEqual(before);
});

test("for a school's own proxy, the app is on loopback and the edge stays off", async () => {
  await stack.compose('down');
  stack.configure('COMPOSE_FILE=docker-compose.yml:own-proxy/docker-compose.yml');
  await stack.up();
  expect(await stack.containers()).toHaveLength(3);

  const forwarded = `curl -sS -X POST -H 'X-Forwarded-For: ${ADDRESSES.student}'`;
  const setup = await network.machines.server.sh(`${forwarded} http://127.0.0.1:3000/api/check`);
  expect(JSON.parse(setup)).toMatchObject({ address: ADDRESSES.student });
  await expect(network.machines.student.sh(`curl -m 5 http://${DOMAIN}:3000/`)).rejects.toThrow();
});
