import { defineConfig } from '@playwright/test';
import specs from '../playwright.config';

export default defineConfig({
  ...specs,
  testDir: '.',
  workers: 2,
  fullyParallel: true,
  timeout: 300_000,
});
