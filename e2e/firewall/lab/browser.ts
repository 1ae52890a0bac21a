import { chromium, type Browser } from '@playwright/test';
import { existsSync } from 'node:fs';
import { findHeadlessChromium } from '../../../infra/setup/browser.js';
import { UNUSED_FEATURES } from '../../support/browser';
import { ADDRESSES, type Network } from './network';
import { PROXY_PORTS, type ProxyKind } from './proxy';

/** A real Chromium on one of the lab's machines, which trusts the lab's authority. */
export async function launchBrowser(
  network: Network,
  device: 'teacher' | 'student',
  proxy?: ProxyKind,
): Promise<Browser> {
  const machine = network.machines[device];
  const trusted = network.directory(`${device}/.pki/nssdb`);
  if (!existsSync(`${trusted}/cert9.db`)) {
    await machine.sh(`
      certutil -d sql:${trusted} -N --empty-password
      certutil -d sql:${trusted} -A -n lab -t C,, -i ${network.authorityFile}`);
  }

  // Playwright talks to the browser over pipes, which cross namespaces as sockets would not.
  const command = [...machine.prefix, findHeadlessChromium() ?? chromium.executablePath()];
  const script = `#!/bin/sh\nexec ${command.map(quoted).join(' ')} "$@"\n`;
  return chromium.launch({
    executablePath: network.write(`${device}/chromium`, script, 0o755),
    env: { PATH: process.env.PATH ?? '', HOME: network.directory(device) },
    args: [
      '--disable-gpu',
      `--disable-features=${UNUSED_FEATURES.join(',')}`,
      ...(proxy ? [`--proxy-server=${ADDRESSES.proxy}:${PROXY_PORTS[proxy]}`] : []),
    ],
  });
}

const quoted = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;
