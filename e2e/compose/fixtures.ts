import { test as base } from '@playwright/test';
import { Network } from '../firewall/lab/network';
import { Stack } from './stack';

const PATIENT_WORKER = { scope: 'worker', timeout: 120_000 } as const;

export const test = base.extend<{ logsOnFailure: undefined }, { network: Network; stack: Stack }>({
  network: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const network = await Network.build();
      await use(network);
      await network.tearDown();
    },
    PATIENT_WORKER,
  ],

  stack: [
    async ({ network }, use) => {
      const stack = await Stack.prepare(network);
      // The daemon's folder is kept for its images, so a run that was killed may have left volumes.
      await stack.wipe();
      await use(stack);
      await stack.docker.stop();
    },
    PATIENT_WORKER,
  ],

  logsOnFailure: [
    async ({ stack }, use, { title }) => {
      await use(undefined);
      if (base.info().status === 'passed') return;
      console.log(`After "${title}":\n${await stack.compose('logs', '--tail=30')}`);
    },
    { auto: true },
  ],
});

export { expect } from '@playwright/test';
