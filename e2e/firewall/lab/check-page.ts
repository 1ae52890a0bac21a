import { expect, type Locator, type Page } from '@playwright/test';

/** `/check/` in a tab of its own. */
export class CheckPage {
  readonly diagnosis: Locator;

  private constructor(readonly page: Page) {
    this.diagnosis = page.getByTestId('diagnosis');
  }

  static async openBeside(neighbour: Page, url = '/check/'): Promise<CheckPage> {
    const page = await neighbour.context().newPage();
    await page.goto(url);
    return new CheckPage(page);
  }

  path(name: string): Locator {
    return this.page.getByTestId(`path-${name}`);
  }

  /** Opens this page's link on a second device, so that the two try the direct path. */
  async pairWith(device: Page): Promise<CheckPage> {
    const link = await this.page.getByTestId('partner-link').innerText();
    const partner = await CheckPage.openBeside(device, link);
    await expect(this.path('direct')).not.toHaveAttribute('data-status', 'needs-partner');
    return partner;
  }

  async findings(): Promise<(string | undefined)[]> {
    await expect(this.diagnosis).toBeVisible();
    const findings = this.page.locator('[data-finding]');
    return findings.evaluateAll((all) => all.map(({ dataset }) => dataset.finding));
  }
}
