import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fingerprint } from './fingerprint.js';
import { withProgress } from './progress.js';

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string} label
 * @property {string[]} inputs Files and folders, relative to the project's root.
 * @property {string} output
 * @property {() => Promise<void>} build
 */

/** What lies among the source but never changes a build: tests, hidden files and what tools make. */
const NOT_SOURCE =
  /^(\..*|node_modules|dist|out|generated|test|next-env\.d\.ts|.*\.(test\.tsx?|tsbuildinfo))$/;

/**
 * Runs a step unless both its inputs and its output are as its last run left them.
 * @param {string} root
 * @param {Step} step
 */
export async function runIfStale(root, { name, label, inputs, output, build }) {
  const stampFile = path.join(root, '.cache/build', name);
  // Taken before the build, so that a file saved during it counts as a change next time.
  const source = fingerprint(root, inputs, NOT_SOURCE);
  const stamp = () => `${source} ${fingerprint(root, [output])}\n`;
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp()) return;

  await withProgress(label, build);
  mkdirSync(path.dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, stamp());
}
