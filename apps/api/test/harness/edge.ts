import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { connect } from 'node:tls';
import { onTestFinished } from 'vitest';
import { newAuthority } from '../../../../infra/certificates/test/authority';
import { claimPort } from '../../src/common/ports';
import { ROOT_DIR } from '../../src/settings/paths';
import { privateFolder } from './command';

const DOMAIN = 'rooms.school.test';

/** Answers every question for an IPv4 address with all of these, as Docker does for a service. */
async function serveNames(addresses: string[]) {
  const server = createSocket('udp4', (query, asker) => {
    const questionEnd = query.indexOf(0, 12) + 5;
    const answers = query.readUInt16BE(questionEnd - 4) === 1 ? addresses : [];
    const header = [...query.subarray(0, 2), 0x81, 0x80, 0, 1, 0, answers.length, 0, 0, 0, 0];
    const records = answers.flatMap((address) => [
      ...Buffer.from('c00c00010001000000010004', 'hex'),
      ...address.split('.').map(Number),
    ]);
    const reply = Buffer.from([...header, ...query.subarray(12, questionEnd), ...records]);
    server.send(reply, asker.port, asker.address);
  });
  await once(server.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

/**
 * HAProxy with the shipped configuration, but on loopback, in front of nodes that share a port.
 * Returns an address whose plain connections are taken to it over TLS.
 */
export async function startEdge(addresses: string[], nodePort: number) {
  const [folder, port] = [privateFolder(), await claimPort(0, '127.0.0.1')];
  const authority = await newAuthority();
  const { certificate, key } = await authority.issue(DOMAIN);
  writeFileSync(join(folder, 'site.pem'), certificate + key);

  let configuration = readFileSync(join(ROOT_DIR, 'infra/edge/haproxy.cfg'), 'utf8');
  for (const [shipped, local] of [
    ['bind :443', `bind 127.0.0.1:${port}`],
    ['bind :80', `bind ${join(folder, 'http.sock')}`],
    ['parse-resolv-conf', `nameserver test 127.0.0.1:${await serveNames(addresses)}`],
  ]) {
    if (!configuration.includes(shipped)) throw new Error(`haproxy.cfg has no "${shipped}".`);
    configuration = configuration.replace(shipped, local);
  }
  writeFileSync(join(folder, 'haproxy.cfg'), configuration);

  const haproxy = spawn('haproxy', ['-f', join(folder, 'haproxy.cfg')], {
    env: {
      PATH: `${process.env.PATH}:/usr/sbin`,
      PUCKROOM_DOMAIN: DOMAIN,
      EDGE_DIR: folder,
      APP_ADDRESS: `upstream:${nodePort}`,
      TURN_ADDRESS: '127.0.0.1:3478',
      CERTIFICATES_ADDRESS: '127.0.0.1:8080',
    },
  });
  let log = '';
  for (const stream of [haproxy.stdout, haproxy.stderr]) stream.on('data', (text) => (log += text));
  onTestFinished(() => void haproxy.kill('SIGKILL'));

  const tls = { host: '127.0.0.1', port, servername: DOMAIN, ca: authority.certificate };
  const entrance = createServer((visitor) => pipeline(visitor, connect(tls), visitor, () => {}));
  await once(entrance.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void entrance.close());
  return { url: `http://127.0.0.1:${entrance.address().port}`, log: () => log };
}
