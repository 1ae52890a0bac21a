import { mkdirSync, mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { runIfStale } from './cached-step.js';
import { precompress } from './compress.js';
import { dependenciesAreCurrent } from './dependencies.js';
import { listFiles } from './fingerprint.js';

let root;
beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), 'puckroom-setup-'));
});
afterEach(() => rmSync(root, { recursive: true }));

const at = (file) => path.join(root, file);
function write(file, content) {
  mkdirSync(path.dirname(at(file)), { recursive: true });
  writeFileSync(at(file), content);
}

describe('a cached step', () => {
  beforeEach(() => {
    vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    vi.spyOn(console, 'log').mockReturnValue();
    return () => vi.restoreAllMocks();
  });

  async function builtOnce() {
    write('app/a.ts', 'one');
    const build = vi.fn(async () => write('app/dist/main.js', 'built'));
    const step = { name: 'app', label: 'Building', inputs: ['app'], output: 'app/dist', build };
    await runIfStale(root, step);
    build.mockClear();
    return step;
  }

  it.each([
    ['is skipped when only the time of a file changes', () => utimesSync(at('app/a.ts'), 1, 1), 0],
    ['is skipped when only a test changes', () => write('app/a.test.ts', 'new'), 0],
    ['runs when a source file changes', () => write('app/a.ts', 'two'), 1],
    ['runs when a source file is removed', () => rmSync(at('app/a.ts')), 1],
    ['runs when its output was tampered with', () => write('app/dist/main.js', 'other'), 1],
  ])('%s', async (_, change, builds) => {
    const step = await builtOnce();
    change();
    await runIfStale(root, step);
    expect(step.build).toHaveBeenCalledTimes(builds);
  });

  it('runs again after a failure', async () => {
    const step = await builtOnce();
    write('app/a.ts', 'two');
    step.build.mockRejectedValueOnce(new Error('broken'));
    await expect(runIfStale(root, step)).rejects.toThrow('broken');
    await runIfStale(root, step);
    expect(step.build).toHaveBeenCalledTimes(2);
  });
});

it('installs dependencies only when one that is needed is missing or out of date', () => {
  const lock = (file, packages) => write(file, JSON.stringify({ packages }));
  lock('package-lock.json', {
    '': { version: '1.0.0' },
    'node_modules/needed': { version: '2.0.0' },
    'node_modules/for-another-system': { version: '1.0.0', optional: true },
  });
  expect(dependenciesAreCurrent(root)).toBe(false);
  lock('node_modules/.package-lock.json', { 'node_modules/needed': { version: '1.0.0' } });
  expect(dependenciesAreCurrent(root)).toBe(false);
  lock('node_modules/.package-lock.json', { 'node_modules/needed': { version: '2.0.0' } });
  expect(dependenciesAreCurrent(root)).toBe(true);
});

it('compresses text assets both ways, and leaves the rest', async () => {
  const script = 'console.log(1);'.repeat(200);
  write('app.js', script);
  write('font.woff2', script);
  write('tiny.css', 'a{}');
  await precompress(root);
  expect(brotliDecompressSync(readFileSync(at('app.js.br'))).toString()).toBe(script);
  expect(gunzipSync(readFileSync(at('app.js.gz'))).toString()).toBe(script);
  expect(listFiles(root)).toHaveLength(5);
});
