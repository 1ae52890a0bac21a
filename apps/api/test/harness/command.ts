import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { ROOT_DIR } from '../../src/settings/paths';

/** A folder that only its owner may enter, like a home directory. */
export function privateFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'puckroom-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the built `puckroom` command. It is stopped when the test ends. */
export function puckroom(args: string[], env = {}, { root = ROOT_DIR, ...options } = {}) {
  const child = spawn(process.execPath, [join(root, 'apps/api/dist/main.js'), ...args], {
    env: { PATH: process.env.PATH, HOST: '127.0.0.1', PORT: '0', ...env },
    ...options,
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  const exited = once(child, 'exit');
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  onTestFinished(async () => {
    child.kill('SIGTERM');
    await exited;
  }, 60_000);

  /** Waits for the server, and returns its address. */
  async function listening() {
    const address = () => /Teachers sign in at\s+(\S+)\/login\//.exec(output.stdout)?.[1];
    await vi.waitUntil(() => address() ?? child.exitCode !== null, { timeout: 90_000 });
    if (!address()) throw new Error(`The server did not start: ${output.stderr}`);
    return address();
  }
  return { child, output, exited, ended, listening };
}
