import { defineConfig } from '@playwright/test';
import lab from '../firewall/playwright.config';

export default defineConfig(lab, {
  testDir: '.',
  globalSetup: './build-images.ts',
  timeout: 240_000,
});
