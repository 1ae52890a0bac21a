import { expect, type Locator, type Page } from '@playwright/test';
import { pickFromMenu } from '../support/host';
import { press } from '../support/match';

/** What is done at each stop of the tour. It leaves the page as it found it. */
export type Inspect = (page: Page, stop: string) => Promise<void>;

export const POP_UP = '[role=dialog], [role=menu]';

/** Takes one page from stop to stop. */
export class Guide {
  constructor(
    readonly page: Page,
    private readonly inspect: Inspect,
  ) {}

  /** Stops once the text or the element that marks the state is in view. */
  async stop(name: string, mark: string | Locator): Promise<void> {
    const marks = typeof mark === 'string' ? this.page.getByText(mark) : mark;
    await expect(marks.filter({ visible: true }).first(), name).toBeVisible();
    await this.inspect(this.page, name);
  }

  /** Stops at the dialog or the menu that is opening, and closes it. */
  async popUp(name: string, mark?: string): Promise<void> {
    const popUps = this.page.locator(POP_UP);
    await this.stop(name, mark ? popUps.getByText(mark) : popUps);
    await this.page.keyboard.press('Escape');
    await expect(popUps).toHaveCount(0);
  }

  /** The same for what a button opens. */
  async behind(button: string, name: string, mark?: string): Promise<void> {
    await this.press(button);
    await this.popUp(name, mark);
  }

  /** The same for the dialog that a menu's item opens. */
  async behindItem(menu: string, item: string, name: string, mark?: string): Promise<void> {
    await this.pick(menu, item);
    await expect(this.page.getByRole('dialog')).toBeVisible();
    await this.popUp(name, mark);
  }

  press(button: string): Promise<void> {
    return press(this.page, button);
  }

  pick(menu: string, item: string): Promise<void> {
    return pickFromMenu(this.page, menu, item);
  }

  follow(link: string): Promise<void> {
    return this.page.getByRole('link', { name: link }).first().click();
  }

  choose(option: string): Promise<void> {
    return this.page.getByRole('radio', { name: option, exact: true }).click();
  }

  async fill(fields: Record<string, string>): Promise<void> {
    for (const [label, text] of Object.entries(fields)) {
      await this.page.getByLabel(label, { exact: true }).fill(text);
    }
  }
}
