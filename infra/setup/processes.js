import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import path from 'node:path';
import { ROOT, SetupError } from './project.js';

/** @typedef {import('node:child_process').ChildProcess} ChildProcess */
/** @typedef {[program: string, ...args: string[]]} Command */
/**
 * @typedef {object} RunOptions
 * @property {NodeJS.ProcessEnv} [env] Added to this process's environment.
 * @property {string} [cwd] The project's root by default.
 * @property {boolean} [quiet] Shows the command's output only if it fails.
 */

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

/** @type {Set<ChildProcess>} */
const running = new Set();
/** @type {NodeJS.Signals | undefined} */
let stoppedBy;

/**
 * Signals a child and everything that it started.
 * @param {ChildProcess} child
 * @param {NodeJS.Signals} signal
 */
export function signalGroup(child, signal) {
  try {
    if (child.pid) process.kill(-child.pid, signal);
  } catch {
    // The whole group has already ended.
  }
}

/**
 * Signals every command, and exits when the last has ended. Ctrl-C arrives twice, from the
 * terminal and from npm, and is passed on once: to most tools a second one means "skip clean-up".
 * @param {NodeJS.Signals} signal
 */
export function stopAll(signal) {
  if (stoppedBy) return;
  stoppedBy = signal;
  for (const child of running) signalGroup(child, signal);
}

/**
 * Starts a command in a process group of its own, and passes this process's stop signals to it.
 * @param {Command} command
 * @param {RunOptions} [options]
 */
export function launch([program, ...args], { env, cwd = ROOT, quiet = false } = {}) {
  const output = quiet ? 'pipe' : 'inherit';
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', output, output],
    detached: true,
  });
  if (running.size === 0) for (const signal of STOP_SIGNALS) process.on(signal, stopAll);
  running.add(child);
  child.once('close', () => {
    running.delete(child);
    if (running.size > 0) return;
    if (stoppedBy) process.exit(process.exitCode ?? 128 + constants.signals[stoppedBy]);
    for (const signal of STOP_SIGNALS) process.off(signal, stopAll);
  });
  return child;
}

/**
 * Runs a command to its end, and throws if it fails.
 * @param {Command} command
 * @param {RunOptions} [options]
 */
export async function run(command, options) {
  const child = launch(command, options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text));
  const [status] = await once(child, 'close').catch((error) => {
    throw new SetupError(`Could not run ${command[0]}: ${error.message}`);
  });
  if (status !== 0) throw new SetupError(`${output}\nFailed: ${command.join(' ')}`);
}

/**
 * A command for one of the project's own tools. Without npm and a shell between, signals reach it.
 * @param {string} name
 * @param {string[]} args
 * @returns {Command}
 */
export function tool(name, ...args) {
  return [path.join(ROOT, 'node_modules/.bin', name), ...args];
}

/**
 * @param {string} suite The folder of a Playwright configuration.
 * @param {string[]} [args]
 */
export function runPlaywright(suite, args = []) {
  return run(tool('playwright', 'test', '--config', suite, ...args));
}
