import { accessSync, constants } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SERVER_BUNDLE = path.join(ROOT, 'apps/api/dist/main.js');

export const isRoot = process.getuid?.() === 0;

/** A failure whose message is all that the reader needs. */
export class SetupError extends Error {}

/**
 * Runs a script's work. A `SetupError` ends it with its message, and no stack trace.
 * @param {() => Promise<void>} work
 */
export async function main(work) {
  try {
    checkNode();
    stopWithParent();
    // Inherited by every tool that the scripts start: Next.js, Prisma and npm contact no one.
    process.env.NEXT_TELEMETRY_DISABLED = '1';
    process.env.CHECKPOINT_DISABLE = '1';
    process.env.npm_config_update_notifier = 'false';
    await work();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}

/** npm cannot pass on a `kill -9`, which would otherwise leave the script running unseen. */
function stopWithParent() {
  const { ppid } = process;
  const watch = setInterval(() => {
    if (process.ppid === ppid) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

function checkNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new SetupError(`Puckroom needs Node 20.19 or later, and this is ${process.version}.`);
  }
}

/**
 * The full path of a program on PATH, if there is one.
 * @param {string} name
 */
export function findProgram(name) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, name)).find(isExecutable);
}

/** @param {string} file */
function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
