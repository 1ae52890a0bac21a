import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from './browser';

/**
 * A Chromium whose tabs hide and throttle as a teacher's do. One that Playwright launches keeps
 * every page visible and turns throttling off.
 */
export async function openRealWindow() {
  const profile = await mkdtemp(join(tmpdir(), 'puckroom-profile-'));
  const child = spawn(launchOptions.executablePath ?? chromium.executablePath(), [
    ...launchOptions.args,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${profile}`,
    '--headless',
    '--remote-debugging-port=0',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    'about:blank',
  ]);
  const endpoint = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (chunk: Buffer) => {
      const address = /ws:\/\/\S+/.exec(chunk.toString());
      if (address) resolve(address[0]);
    });
    child.on('exit', () => reject(new Error('Chromium did not start.')));
  });
  const browser = await chromium.connectOverCDP(endpoint, { noDefaults: true });

  return {
    context: browser.contexts()[0],
    async close() {
      await browser.close();
      if (child.kill()) await once(child, 'exit');
      await rm(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
