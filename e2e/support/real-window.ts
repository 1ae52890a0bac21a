import { chromium } from '@playwright/test';
import puppeteer, { type Browser } from 'puppeteer-core';
import { findChromium } from '../../infra/setup/browser.js';
import { launchOptions } from './browser';

/**
 * A Chromium whose tabs hide and throttle as a teacher's do. Playwright cannot drive it: it keeps
 * every page that it attaches to visible.
 */
export function openRealWindow(): Promise<Browser> {
  return puppeteer.launch({
    executablePath: findChromium() ?? chromium.executablePath(),
    args: [...launchOptions.args, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
    ignoreDefaultArgs: [
      '--disable-background-timer-throttling',
      '--disable-backgrounding-occluded-windows',
      '--disable-renderer-backgrounding',
    ],
  });
}
