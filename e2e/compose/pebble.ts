import { ADDRESSES, type Network } from '../firewall/lab/network';

const NAME = 'acme.test';
const PORT = 14_000;

/** Short enough for a renewal to fall due during a test. */
const LIFETIME_S = 30;

/** Starts Let's Encrypt's test authority, and answers with the lines of .env that lead to it. */
export async function startPebble(network: Network): Promise<string[]> {
  const { certificate, key } = await network.authority.issue(NAME);
  const pebble = {
    listenAddress: `:${PORT}`,
    certificate: network.write('pebble/certificate.pem', certificate),
    privateKey: network.write('pebble/key.pem', key),
    httpPort: 80,
    tlsPort: 443,
    certificateValidityPeriod: LIFETIME_S,
  };
  const { proxy: machine } = network.machines;
  const configuration = network.write('pebble/pebble.json', JSON.stringify({ pebble }));
  machine.start(['pebble', '-config', configuration], {
    PEBBLE_VA_NOSLEEP: '1',
    PEBBLE_WFE_NONCEREJECT: '0',
  });
  await machine.listensOn(PORT);

  // A public authority needs neither its name nor its own certificate spelled out.
  const certificates = {
    extra_hosts: [`${NAME}:${ADDRESSES.proxy}`],
    volumes: [`${network.authorityFile}:/authority.pem:ro`],
    environment: { NODE_EXTRA_CA_CERTS: '/authority.pem' },
  };
  network.write('infra/pebble.yml', JSON.stringify({ services: { certificates } }));
  return [
    'ACME_EMAIL=it@school.test',
    `ACME_DIRECTORY=https://${NAME}:${PORT}/dir`,
    'COMPOSE_FILE=docker-compose.yml:pebble.yml',
  ];
}
