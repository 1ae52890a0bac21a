import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { run } from './processes.js';
import { withProgress } from './progress.js';
import { ROOT } from './project.js';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} LockedPackages */

/**
 * @param {string} file
 * @returns {LockedPackages}
 */
function readPackages(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

/**
 * Compares the lock file with npm's own record of what it last installed.
 * @param {string} root
 */
export function dependenciesAreCurrent(root) {
  const installed = readPackages(path.join(root, 'node_modules/.package-lock.json'));
  return Object.entries(readPackages(path.join(root, 'package-lock.json')))
    .filter(([location]) => location.includes('node_modules/'))
    .every(([location, { version, optional }]) => {
      const found = installed[location];
      return found ? found.version === version : optional;
    });
}

export async function installDependencies() {
  if (dependenciesAreCurrent(ROOT)) return;
  // The build tools are development dependencies, which NODE_ENV=production would leave out.
  await withProgress('Installing dependencies', () =>
    run(['npm', 'install', '--no-save', '--include=dev'], { quiet: true }),
  );
}
