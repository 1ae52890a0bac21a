import { defineConfig } from '@playwright/test';
import { LAPTOP, launchOptions } from './support/browser';

/** These fill the machine by themselves, or must see something happen within a set time. */
const ALONE = /(accessibility|hidden-tab|link|tree)\.spec/;

export default defineConfig({
  testDir: 'specs',
  outputDir: 'test-results',
  // One lesson already runs several browsers and a simulation. `npm test` runs `paired` two at a time.
  workers: 1,
  projects: [
    { name: 'paired', testIgnore: ALONE },
    { name: 'alone', testMatch: ALONE },
  ],
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    ...LAPTOP,
    launchOptions,
    reducedMotion: 'reduce',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
});
