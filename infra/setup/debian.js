import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { run } from './processes.js';
import { withProgress } from './progress.js';
import { findProgram, isRoot } from './project.js';

const SERVICE_POLICY = '/usr/sbin/policy-rc.d';

/** The services that a package sets to run at every boot. The tests start their own copies. */
const SERVICES = new Map([
  ['coturn', ['coturn']],
  ['docker.io', ['docker', 'docker.socket']],
  ['haproxy', ['haproxy']],
  ['nginx-light', ['nginx']],
  ['redis-server', ['redis-server']],
  ['squid-openssl', ['squid']],
]);

export const canInstallPackages = isRoot && findProgram('apt-get') !== undefined;

/** @param {string} name */
function isInstalled(name) {
  const query = ['--show', '--showformat=${db:Status-Status}', name];
  return spawnSync('dpkg-query', query, { encoding: 'utf8' }).stdout === 'installed';
}

/**
 * Installs those of the Debian packages that are missing, and leaves none of their services on.
 * @param {string[]} names
 */
export async function installPackages(names) {
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;

  const options = { quiet: true, env: { DEBIAN_FRONTEND: 'noninteractive' } };
  await withProgress(`Installing ${missing.join(', ')}`, async () => {
    // One unreachable source of something else fails the update, yet the install may well work.
    await run(['apt-get', 'update'], options).catch((error) => console.warn(error.message));
    await withoutStartingServices(() =>
      run(['apt-get', 'install', '--yes', '--no-install-recommends', ...missing], options),
    );
  });

  const services = missing.flatMap((name) => SERVICES.get(name) ?? []);
  if (services.length > 0 && findProgram('systemctl')) {
    await run(['systemctl', 'disable', ...services], { quiet: true });
  }
}

/**
 * Debian starts a service as it installs it, unless a policy script says no. A machine that has
 * such a script of its own keeps it.
 * @param {() => Promise<void>} install
 */
async function withoutStartingServices(install) {
  if (existsSync(SERVICE_POLICY)) return install();

  const removePolicy = () => rmSync(SERVICE_POLICY, { force: true });
  writeFileSync(SERVICE_POLICY, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  process.once('exit', removePolicy);
  await install().finally(removePolicy);
}
