import { defineConfig } from '@playwright/test';
import { LAPTOP, launchOptions } from './support/browser';

export default defineConfig({
  testDir: 'specs',
  outputDir: 'test-results',
  // One lesson already runs several browsers and a simulation.
  workers: 1,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { ...LAPTOP, launchOptions, actionTimeout: 20_000, screenshot: 'only-on-failure' },
});
