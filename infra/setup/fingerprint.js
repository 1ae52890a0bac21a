import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

/**
 * The files at or under a path, in a fixed order. A missing path has none.
 * @param {string} location
 * @param {RegExp} [skipped] Names of files and folders to leave out.
 * @returns {string[]}
 */
export function listFiles(location, skipped) {
  const stats = statSync(location, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() ? [location] : [];
  return readdirSync(location)
    .filter((name) => !skipped?.test(name))
    .sort()
    .flatMap((name) => listFiles(path.join(location, name), skipped));
}

/**
 * A hash of the names and contents of files. Their times play no part, as git rewrites those.
 * @param {string} root
 * @param {string[]} locations Files and folders, relative to `root`.
 * @param {RegExp} [skipped]
 */
export function fingerprint(root, locations, skipped) {
  const hash = createHash('sha256');
  for (const location of locations) {
    for (const file of listFiles(path.join(root, location), skipped)) {
      const content = readFileSync(file);
      hash.update(`${path.relative(root, file)}\0${content.length}\0`).update(content);
    }
  }
  return hash.digest('hex');
}
