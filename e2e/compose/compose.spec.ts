import { ROOT } from '../../infra/setup/project.js';
import { callFrom, Classroom } from '../firewall/lab/classroom';
import { FIREWALLS } from '../firewall/lab/firewall';
import { ADDRESSES, DOMAIN } from '../firewall/lab/network';
import { ADMIN } from '../support/server';
import { expect, test } from './fixtures';
import { startPebble } from './pebble';

// One school's story, from its first start on.
test.describe.configure({ mode: 'serial' });

test.afterAll(({ stack }) => stack.wipe());

test('with only its name set, the stack comes up healthy on a self-signed certificate', async ({
  stack,
}) => {
  await stack.up();
  expect((await stack.certificate()).issuer).toBe('CN=Puckroom trial');
  expect(await stack.compose('logs', 'certificates')).toContain('for a trial only');

  const containers = await stack.containers();
  expect(containers).toHaveLength(5);
  const published = containers.flatMap(({ HostConfig }) => Object.keys(HostConfig.PortBindings));
  expect(published.sort()).toEqual(['3478/tcp', '3478/udp', '443/tcp', '80/tcp']);
  expect(await stack.compose('exec', '-T', 'app', 'id', '-u')).toBe('1000\n');
});

test("the school's own certificate is picked up, and the link in the log makes an administrator", async ({
  stack,
}) => {
  await stack.installCertificate();
  await stack.createAdministrator();
  expect(await stack.post('/api/check')).toMatchObject({ address: ADDRESSES.student });
});

test('a student limited to TCP 443 plays, and everything outlives down and up', async ({
  network,
  stack,
}) => {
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

test('the doctor and reset-password run in the container', async ({ stack }) => {
  // The lab has no DNS for a container to ask, so its hosts file stands in.
  const name = `echo ${ADDRESSES.server} ${DOMAIN} >>/etc/hosts`;
  await stack.compose('exec', '-T', '--user=root', 'app', 'sh', '-c', name);
  const report = await stack.compose('exec', '-T', 'app', 'puckroom', 'doctor');
  for (const check of ['Database', 'Server', 'Name', 'Relay self-test', 'Relay over TLS']) {
    expect(report).toMatch(new RegExp(`^ok +${check}`, 'm'));
  }

  const link = await stack.sh(`docker compose exec -T app puckroom reset-password ${ADMIN.email}`);
  expect(link).toContain(`https://${DOMAIN}/`);
});

test('a backup from before an upgrade is restored after it', async ({ stack }) => {
  const roomNames = async () => {
    await stack.post('/api/auth/login', ADMIN);
    return (await stack.get('/api/rooms')).items.map(({ name }) => name).sort();
  };

  await stack.sh('(umask 077; docker compose exec -T app puckroom backup - > school.backup)');
  // The stack runs from a copy of infra/. The layers are there already, so this needs no network.
  const checkout = { build: { context: ROOT } };
  stack.override({ secrets: checkout, app: checkout, certificates: checkout });
  await stack.sh('docker compose build');
  await stack.up('--build', '--force-recreate');
  expect(await roomNames()).toEqual(['Physics']);
  await stack.post('/api/rooms', { name: 'Since the backup' });
  expect(await roomNames()).toEqual(['Physics', 'Since the backup']);

  const restore = 'docker compose run --rm -T app puckroom restore --replace - < school.backup';
  await expect(stack.sh(restore)).rejects.toThrow('Stop every node first.');
  await stack.sh('docker compose stop app');
  expect(await stack.sh(restore)).toContain('Restored the backup');
  await stack.up();
  await expect(async () => expect(await roomNames()).toEqual(['Physics'])).toPass({
    timeout: 30_000,
  });
});

test("an override sends students to the school's own relay", async ({ stack }) => {
  const url = `turn:${DOMAIN}:3478?transport=tcp`;
  const environment = { PUCKROOM_TURN_URLS: url, PUCKROOM_TURN_SELF_TEST_URL: 'turn:turn:3478' };
  stack.override({ app: { environment } });
  await stack.up();
  await expect(async () => {
    const { ice, relay } = await stack.post('/api/check');
    expect(JSON.stringify(ice).match(/turns?:[^"]+/g)).toEqual([url]);
    expect(relay.status).toBe('ok');
  }).toPass({ timeout: 30_000 });
  await stack.sh('rm docker-compose.override.yml');
});

test('ACME issues a certificate through port 80, and renews it with no restart', async ({
  network,
  stack,
}) => {
  await stack.sh('rm tls/*');
  stack.configure(...(await startPebble(network)));
  await stack.up();
  const patience = { timeout: 90_000 };
  await expect.poll(async () => (await stack.certificate()).issuer, patience).toMatch(/Pebble/);

  const startTimes = async () => (await stack.containers()).map(({ State }) => State.StartedAt);
  const [first, before] = [await stack.certificate(), await startTimes()];
  expect(first.checkHost(DOMAIN)).toBe(DOMAIN);
  await expect
    .poll(async () => (await stack.certificate()).serialNumber, patience)
    .not.toBe(first.serialNumber);
  expect((await stack.certificate()).issuer).toMatch(/Pebble/);
  expect(await startTimes()).toEqual(before);
});

test("for a school's own proxy, the app is on loopback and the edge stays off", async ({
  network,
  stack,
}) => {
  await stack.compose('down');
  stack.configure('COMPOSE_FILE=docker-compose.yml:own-proxy/docker-compose.yml');
  await stack.up();
  expect(await stack.containers()).toHaveLength(3);

  const forwarded = `curl -sS -X POST -H 'X-Forwarded-For: ${ADDRESSES.student}'`;
  const setup = await network.machines.server.sh(`${forwarded} http://127.0.0.1:3000/api/check`);
  expect(JSON.parse(setup)).toMatchObject({ address: ADDRESSES.student });
  await expect(network.machines.student.sh(`curl -m 5 http://${DOMAIN}:3000/`)).rejects.toThrow();
});
