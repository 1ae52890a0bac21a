import { callFrom, Classroom } from '../firewall/lab/classroom';
import { FIREWALLS } from '../firewall/lab/firewall';
import type { Network } from '../firewall/lab/network';
import { blockWebSocket, removeWebRtc } from '../support/network';
import { expect, test } from './fixtures';
import type { Stack } from './stack';

const METRICS = { port: 9464, token: 'a-token-for-the-scraper' };

test.describe.configure({ mode: 'serial' });

test.afterAll(({ stack }) => stack.wipe());

/** Scrapes each running node on the network that the manual gives to Prometheus. */
async function scrapeNodes(network: Network, stack: Stack) {
  const nodes = (await stack.containers()).filter(({ Config }) =>
    ['puckroom:app', 'puckroom:replica'].includes(Config.Image),
  );
  const scrapes = nodes.map(async ({ Id, NetworkSettings }) => {
    const url = `http://${NetworkSettings.Networks.puckroom_default.IPAddress}:${METRICS.port}`;
    const curl = ['curl', '-sS', '--fail', '--oauth2-bearer', METRICS.token, `${url}/metrics`];
    const text = await network.machines.server.run(curl);
    const read = (name) => Number(new RegExp(`^puckroom_${name}\\S* (\\d+)$`, 'm').exec(text)?.[1]);
    return {
      id: Id,
      sockets: read('seat_sockets'),
      redisUp: read('redis_up'),
      checks: read('http_request_duration_seconds_count\\S*"/api/check"'),
    };
  });
  return Promise.all(scrapes);
}

test('the cluster profile starts three nodes, and the edge uses them all', async ({
  network,
  stack,
}) => {
  stack.configure(
    'COMPOSE_PROFILES=cluster',
    'REDIS_URL=redis://redis',
    'PUCKROOM_REPLICAS=2',
    `PUCKROOM_METRICS_PORT=${METRICS.port}`,
    `PUCKROOM_METRICS_TOKEN=${METRICS.token}`,
  );
  await stack.up();
  await stack.installCertificate();

  await expect(async () => {
    await stack.post('/api/check');
    const nodes = await scrapeNodes(network, stack);
    expect(nodes.map(({ redisUp }) => redisUp)).toEqual([1, 1, 1]);
    expect(nodes.filter(({ checks }) => checks > 0)).toHaveLength(3);
  }).toPass({ timeout: 30_000 });

  // Each node printed a link of its own, and the manual sends IT to the app's.
  await stack.createAdministrator();
});

test('a room shares one node, polling included, and moves when that node is killed', async ({
  network,
  stack,
}) => {
  const socketsByNode = async () =>
    (await scrapeNodes(network, stack)).map(({ sockets }) => sockets).sort();
  const classroom = await Classroom.open(network);
  try {
    const student = await classroom.student({ student: FIREWALLS.only443 });
    for (const restrict of [removeWebRtc, blockWebSocket]) await restrict(student.page.context());
    await student.join(classroom.room.code);
    await student.expectPath('polling');
    await student.stage.expectMoving();
    expect(await socketsByNode()).toEqual([0, 0, 2]);

    // Requests take turns, so news of two of these can only have come through Redis.
    for (const name of ['Waves', 'Optics', 'Momentum']) {
      await callFrom(classroom.host.page, 'PATCH', `/api/rooms/${classroom.room.id}`, { name });
      await expect(student.page.locator('body')).toContainText(name);
    }

    const { id } = (await scrapeNodes(network, stack)).find(({ sockets }) => sockets > 0);
    await stack.docker.run('kill', id);
    await expect.poll(socketsByNode).toEqual([0, 2]);
    await student.expectPath('polling');
    await classroom.play(student);
  } finally {
    await classroom.dismiss();
    await classroom.close();
  }
});
