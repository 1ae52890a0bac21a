import { issueCredentials } from '../../../apps/api/src/turn/credentials';
import { PUCKROOM } from '../../support/server';
import { expect, test } from '../lab/fixtures';
import { ADDRESSES, DOMAIN, ORIGIN } from '../lab/network';

test('coturn refuses wrong and expired credentials, and relays to no other host', async ({
  school: { network, server },
}) => {
  const ask = async (url, { username, credential }, ...peer) => {
    const command = [process.execPath, '--import=tsx', 'e2e/firewall/lab/try-relay.ts'];
    return (
      await network.machines.student.run([...command, url, username, credential, ...peer])
    ).trim();
  };
  const good = issueCredentials(server.turnSecret, 'a-seat', 600);
  const [udp, tls] = [`turn:${DOMAIN}`, `turns:${DOMAIN}:443`];

  expect(await ask(udp, good)).toBe('allowed');
  expect(await ask(udp, issueCredentials('another secret', 'a-seat', 600))).toBe('401');
  expect(await ask(udp, issueCredentials(server.turnSecret, 'a-seat', -5))).toBe('401');
  expect(await ask(udp, good, ADDRESSES.teacher)).toBe('403');
  expect(await ask(tls, good, ADDRESSES.teacher)).toBe('403');
  expect(await ask(tls, good, '127.0.0.1')).toBe('403');
});

test('port 80 redirects, and the app sees the real address whatever a client claims', async ({
  school: { network },
}) => {
  const curl = (...args) =>
    network.machines.student.run(['curl', '-sS', '--cacert', network.authorityFile, ...args]);

  expect(await curl('-w', '%{redirect_url}', `http://${DOMAIN}/j/ABC?x=1`)).toBe(
    `${ORIGIN}/j/ABC?x=1`,
  );
  const forged = ['-H', `X-Forwarded-For: ${ADDRESSES.teacher}`];
  const setup = JSON.parse(await curl('-X', 'POST', ...forged, `${ORIGIN}/api/check`));
  expect(setup).toMatchObject({ address: ADDRESSES.student, untrustedProxy: false });
});

test('the doctor passes a healthy school, and names what is wrong with another', async ({
  school: { server },
}) => {
  const doctor = (changes = {}) =>
    server.machine.run([process.execPath, PUCKROOM, 'doctor'], { ...server.settings, ...changes });

  const report = await doctor();
  for (const check of ['Database', 'Server', 'Name', 'Certificate', 'Relay over TLS']) {
    expect(report).toMatch(new RegExp(`^ok +${check}`, 'm'));
  }
  expect(report).not.toMatch(/^(warn|FAIL)/m);

  await expect(doctor({ PUBLIC_URL: `https://${ADDRESSES.server}` })).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^FAIL +Certificate.*is not for 10\.77/m),
  });
  await expect(doctor({ PUBLIC_URL: 'https://typo.test' })).rejects.toMatchObject({
    stdout: expect.stringMatching(/^FAIL +Name/m),
  });
});
