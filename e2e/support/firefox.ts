import { expect, type Page as PlaywrightPage } from '@playwright/test';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { findFirefox } from '../../infra/setup/browser.js';
import type { Account } from './api';
import { SMALL } from './browser';
import { Stage } from './stage';

const PREFERENCES = {
  // With no names to look up, it can reach none of Mozilla's services. The tests use an address.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // So that peers connect on a machine that has nothing but loopback.
  'media.peerconnection.ice.loopback': true,
  'media.peerconnection.ice.obfuscate_host_addresses': false,
  // A test pattern stands in for the screen and the microphone, with no prompt.
  'media.navigator.permission.disabled': true,
  'media.navigator.streams.fake': true,
  // Drawing is most of what a test costs.
  'layout.frame_rate': 15,
};

/** Zod tries whether it may compile its schemas. Firefox reports the refusal, although Zod catches it. */
const EVAL_NOTICE = /Content-Security-Policy: .* blocked a JavaScript eval/;

export const hasFirefox = findFirefox() !== undefined;

/** The Firefox on PATH, through WebDriver BiDi. Playwright needs a build of its own, or a newer one. */
export function launchFirefox(): Promise<Browser> {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: PREFERENCES,
    defaultViewport: SMALL.viewport,
    timeout: 60_000,
  });
}

/** A page in Firefox, with the few moves that a lesson takes. */
export class FirefoxTab {
  readonly stage: Stage;
  /** Those that no script caught. */
  readonly errors: unknown[] = [];

  constructor(readonly page: Page) {
    page.on('pageerror', (error) => {
      if (!EVAL_NOTICE.test(String(error))) this.errors.push(error);
    });
    // All that a stage asks of Playwright's page. The two mice take the same calls.
    const standIn = {
      mouse: page.mouse,
      getByTestId: (id: string) => ({
        evaluate: (read, arg) => page.$eval(`[data-testid=${id}]`, read, arg),
      }),
    };
    this.stage = new Stage(standIn as unknown as PlaywrightPage);
  }

  async signIn({ email, password }: Account, origin: string): Promise<void> {
    await this.page.goto(`${origin}/login/`);
    const status = await this.page.evaluate(async (body) => {
      const headers = { 'Content-Type': 'application/json' };
      return (await fetch('/api/auth/login', { method: 'POST', headers, body })).status;
    }, JSON.stringify({ email, password }));
    expect(status).toBe(200);
  }

  async join(code: string, name: string, origin: string): Promise<void> {
    await this.page.goto(origin);
    for (const [label, text] of Object.entries({ 'Room code': code, 'Your name': name })) {
      await expect.poll(() => this.page.evaluate(focusField, label)).toBe(true);
      await this.page.keyboard.type(text);
    }
    await this.page.keyboard.press('Enter');
  }

  async expectElement(selector: string): Promise<void> {
    const isThere = () => this.page.evaluate((css) => !!document.querySelector(css), selector);
    await expect.poll(isThere, `${selector} is on the page`).toBe(true);
  }
}

function focusField(name: string): boolean {
  const labels = [...document.querySelectorAll('label')];
  const field = labels.find(({ textContent }) => textContent === name)?.control;
  field?.focus();
  return document.activeElement === field;
}
