import { expect, type Locator, type Page } from '@playwright/test';
import { Stage } from './stage';

/** A teacher's page with the class's controls: the host page, or a room on the dashboard. */
export class Host {
  readonly stage: Stage;
  readonly messages: Locator;

  constructor(readonly page: Page) {
    this.stage = new Stage(page);
    this.messages = page.getByRole('log');
  }

  async open(roomId: string, origin = ''): Promise<void> {
    await this.page.goto(`${origin}/host/?room=${roomId}`);
    await expect(this.stage.canvas).toBeVisible();
  }

  row(name: string): Locator {
    const students = this.page.getByRole('list', { name: 'Students' });
    return students.getByRole('listitem').filter({ hasText: name });
  }

  async showTab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name }).click();
  }

  /** Picks from a student's menu. */
  async manage(name: string, item: string): Promise<void> {
    await pickFromMenu(this.page, `Manage ${name}`, item);
  }
}

export async function pickFromMenu(page: Page, menu: string, item: string): Promise<void> {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

/** Presses a button of the open dialog, and waits for the dialog to close. */
export async function confirm(page: Page, button: string): Promise<void> {
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: button, exact: true }).click();
  await expect(dialog).toBeHidden();
}
