import { fileURLToPath } from 'node:url';
import { test, type Page } from '@playwright/test';
import { LAPTOP, PHONE } from '../support/browser';
import { followsColourScheme } from './audit';
import { POP_UP, type Inspect } from './guide';

const FOLDER = fileURLToPath(new URL('../../.cache/tour', import.meta.url));

const SIZES = {
  phone: PHONE.viewport,
  'phone-sideways': { width: 844, height: 390 },
  chromebook: LAPTOP.viewport,
  projector: { width: 1920, height: 1080 },
};

/** Saves `.cache/tour/SIZE/LEG - STOP.jpg`, and the same under `dark` where that differs. */
export const photograph: Inspect = async (page, stop) => {
  const own = page.viewportSize();
  const fullPage = (await page.locator(POP_UP).count()) === 0;
  const save = (folder: string) =>
    page.screenshot({ path: `${FOLDER}/${folder}/${test.info().title} - ${stop}.jpg`, fullPage });

  for (const [name, size] of Object.entries(SIZES)) {
    await page.setViewportSize(size);
    await redrawn(page);
    await save(name);
    if (size === LAPTOP.viewport && (await followsColourScheme(page))) {
      await page.emulateMedia({ colorScheme: 'dark' });
      await save('dark');
      await page.emulateMedia({ colorScheme: 'light' });
    }
  }
  if (own) await page.setViewportSize(own);
};

async function redrawn(page: Page): Promise<void> {
  await page.evaluate(async () => {
    if (document.querySelector('canvas')) await new Promise(requestAnimationFrame);
  });
}
