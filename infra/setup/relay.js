import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { networkInterfaces, tmpdir } from 'node:os';
import path from 'node:path';
import { freePort } from './ports.js';
import { signalGroup } from './processes.js';
import { findProgram, ROOT } from './project.js';

const TURN_PORT = 3478;

/** Ethernet and Wi-Fi on Linux and macOS, as against container bridges and tunnels. */
const PHYSICAL_INTERFACE = /^(en|eth|wl|bond)/;

/** Runs coturn until its standard input closes, which happens however this process ends. */
const TETHER = 'sh "$0" & read -r _; rm -rf "$TMPDIR"; kill -s KILL 0';

/**
 * Starts coturn where it is installed and of use, and answers with the server's settings for it.
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<NodeJS.ProcessEnv>}
 */
export async function startRelay(env) {
  if (env.PUCKROOM_TURN_URLS) return {};
  const address = relayAddress(env.HOST);
  if (!address) return {};
  if (!findProgram('turnserver')) {
    console.log('coturn is not installed, so students with no direct path will use the socket.');
    return {};
  }

  const port = await freePort(address, TURN_PORT);
  const secret = randomBytes(32).toString('hex');
  launchCoturn({ TURN_SECRET: secret, TURN_RELAY_IP: address, TURN_PORT: String(port) });
  const moved = port === TURN_PORT ? '' : `, as ${TURN_PORT} is in use`;
  console.log(`Starting coturn on port ${port} (UDP and TCP)${moved}.`);

  const host = URL.parse(env.PUBLIC_URL ?? '')?.hostname ?? address;
  return {
    PUCKROOM_TURN_URLS: `turn:${host}:${port},turn:${host}:${port}?transport=tcp`,
    PUCKROOM_TURN_SELF_TEST_URL: `turn:${address}:${port}`,
    PUCKROOM_TURN_SECRET: secret,
  };
}

/** @param {NodeJS.ProcessEnv} settings */
function launchCoturn(settings) {
  const folder = mkdtempSync(path.join(tmpdir(), 'puckroom-coturn-'));
  const coturn = spawn('sh', ['-c', TETHER, path.join(ROOT, 'infra/coturn/start.sh')], {
    env: { ...process.env, ...settings, TMPDIR: folder },
    // Its log is not for a teacher's terminal. The server's self-test says if it does not work.
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  coturn.unref();
  process.once('exit', () => {
    signalGroup(coturn, 'SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });
}

/**
 * The IPv4 address at which other devices reach the server, if they can.
 * @param {string | undefined} host
 */
function relayAddress(host) {
  if (!host || host === '0.0.0.0' || host === '::') return lanAddresses()[0];
  return lanAddresses().find((address) => address === host);
}

/** This machine's IPv4 addresses, those on a real network first. */
function lanAddresses() {
  const rank = (/** @type {string} */ name) => (PHYSICAL_INTERFACE.test(name) ? 0 : 1);
  return Object.entries(networkInterfaces())
    .sort(([a], [b]) => rank(a) - rank(b))
    .flatMap(([, addresses]) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
}
