import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, sep } from 'node:path';

/** The source and the bundle lie at different depths, so the root is searched for. */
function findRoot(from: string): string {
  if (existsSync(join(from, 'prisma/migrations'))) return from;
  if (dirname(from) === from) throw new Error('The folder prisma/migrations is missing.');
  return findRoot(dirname(from));
}

export const ROOT_DIR = findRoot(import.meta.dirname);
export const MIGRATIONS_DIR = join(ROOT_DIR, 'prisma/migrations');
export const PAGES_DIR = join(ROOT_DIR, 'apps/web/out');

/** An upgrade replaces an installed package's folder, so its data has to live elsewhere. */
export const DEFAULT_DATA_DIR = ROOT_DIR.split(sep).includes('node_modules')
  ? join(homedir(), '.puckroom')
  : join(ROOT_DIR, '.data');
