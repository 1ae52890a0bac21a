import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from './project.js';

/** @typedef {{ name: string, version: string, license?: string, path: string }} Package */

/** All that the pages may hold. The server's bundle takes a part of the same, and nothing else. */
const BUNDLED = '#@puckroom/web .prod:not(.optional, .workspace)';
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
const HEADING = 'Puckroom is built with these packages, each under its own licence.';
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

/**
 * Bundling strips the notices that these licences ask to be passed on, so this collects them.
 * @param {string} file
 */
export async function writeLicences(file) {
  const options = { cwd: ROOT, maxBuffer: 2 ** 26 };
  const { stdout } = await promisify(execFile)('npm', ['query', BUNDLED], options);
  /** @type {Package[]} */
  const packages = JSON.parse(stdout);

  /** @type {Map<string, Set<string>>} */
  const namesByText = new Map();
  for (const found of packages) {
    const text = licenceOf(found);
    const names = namesByText.get(text) ?? new Set();
    namesByText.set(text, names.add(`${found.name} ${found.version}`));
  }
  const sections = [...namesByText].map(([text, names]) => [...names, '', text].join('\n'));
  writeFileSync(file, `${[HEADING, ...sections].join(RULE)}\n`);
}

/** @param {Package} found */
function licenceOf({ path: folder, license = 'not named' }) {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map(({ name }) => readFileSync(path.join(folder, name), 'utf8').trim());
  return texts.join('\n\n') || `Licence: ${license}. The package holds no copy of it.`;
}
