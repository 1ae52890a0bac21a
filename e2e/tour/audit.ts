import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { POP_UP, type Inspect } from './guide';
import { findOverflows } from './overflow';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
/** The rules whose outcome a change of colours can change. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

const CRAMPED = {
  'at 320 px': { width: 320, height: 568 },
  // A zoomed page is laid out as in a window that much smaller.
  'at 200% on a Chromebook': { width: 683, height: 384 },
};

/** One run of the tour lists every fault, not only the first. */
const expectSoftly = expect.configure({ soft: true, timeout: 3_000 });

export const audit: Inspect = async (page, stop) => {
  const violations = await violationsOn(page, { type: 'tag', values: WCAG_22_AA });
  expectSoftly(violations, `${stop}, light`).toEqual([]);

  if (await followsColourScheme(page)) {
    await page.emulateMedia({ colorScheme: 'dark' });
    const inTheDark = await violationsOn(page, { type: 'rule', values: COLOUR_RULES });
    expectSoftly(inTheDark, `${stop}, dark`).toEqual([]);
    await page.emulateMedia({ colorScheme: 'light' });
  }

  const own = page.viewportSize();
  for (const [name, size] of Object.entries(CRAMPED)) {
    await page.setViewportSize(size);
    // Menus and graphs follow a resize a moment later.
    await expectSoftly
      .poll(() => page.evaluate(findOverflows, size.width), {
        message: `${stop}, ${name}`,
        intervals: [50],
      })
      .toEqual([]);
  }
  if (own) await page.setViewportSize(own);
};

/** A page with a stage is always dark. */
export async function followsColourScheme(page: Page): Promise<boolean> {
  return (await page.locator('[data-stage-page]').count()) === 0;
}

async function violationsOn(page: Page, runOnly: { type: 'tag' | 'rule'; values: string[] }) {
  const { hasAxe, hasPopUp } = await page.evaluate(
    (popUp) => ({ hasAxe: 'axe' in window, hasPopUp: !!document.querySelector(popUp) }),
    POP_UP,
  );
  // Sending axe again, or the blank page that it opens for frames, would cost more than the check.
  const axe = new AxeBuilder({ page, ...(hasAxe && { axeSource: ';' }) })
    .setLegacyMode()
    .options({ runOnly, reporter: 'no-passes', selectors: false, preload: false });
  // What lies under a dialog has a stop of its own.
  if (hasPopUp) axe.include(POP_UP);

  const { violations } = await axe.analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}
