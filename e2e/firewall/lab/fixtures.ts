import { test as base } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import type { Classroom } from './classroom';
import { withSchool, type School } from './school';

export const test = base.extend<{ classroom: Classroom }, { school: School }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  school: [({}, use) => withSchool(use), { scope: 'worker', timeout: 120_000 }],

  classroom: async ({ school }, use, testInfo) => {
    await use(school.classroom);
    if (testInfo.status !== 'passed') {
      writeFileSync(testInfo.outputPath('services.log'), school.network.log);
    }
    await school.classroom.dismiss();
  },
});

export { expect } from '@playwright/test';
