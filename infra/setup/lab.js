import { spawnSync } from 'node:child_process';
import { installChromium } from './browser.js';
import { canInstallPackages, installPackages } from './debian.js';
import { runPlaywright } from './processes.js';
import { SetupError } from './project.js';

const NETWORK = ['curl', 'iproute2', 'libnss3-tools', 'nftables', 'openssl'];
const SCHOOL = ['coturn', 'haproxy', 'nginx-light', 'squid-openssl'];
const CONTAINERS = ['debootstrap', 'docker-compose', 'docker.io', 'pebble'];

/** What the lab needs and this machine lacks, or null if it can run here. */
export function labObstacle() {
  if (process.platform !== 'linux') return 'needs Linux';
  if (!canInstallPackages) return "needs root, and Debian's apt-get";
  const trial = spawnSync('unshare', ['--net', '--mount', '--pid', '--fork', 'true']);
  return trial.status === 0 ? null : 'needs the right to make namespaces (CAP_SYS_ADMIN)';
}

/** @param {string[]} packages */
export async function prepareLab(packages = SCHOOL) {
  const obstacle = labObstacle();
  if (obstacle) throw new SetupError(`The network lab ${obstacle}.`);
  await installChromium();
  await installPackages([...NETWORK, ...packages]);
}

/** @param {string[]} args For Playwright. */
export async function runFirewallLab(args) {
  await prepareLab();
  await runPlaywright('e2e/firewall', args);
}

/** @param {string[]} args For Playwright. */
export async function runComposeTest(args) {
  await prepareLab(CONTAINERS);
  await runPlaywright('e2e/compose', args);
}
