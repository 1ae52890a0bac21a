import { expect, type Locator, type Page } from '@playwright/test';
import type { Path } from '@puckroom/protocol';
import { Stage } from './stage';

/** A student's browser. */
export class Student {
  readonly stage: Stage;
  readonly link: Locator;
  readonly messages: Locator;

  constructor(
    readonly page: Page,
    readonly name: string,
  ) {
    this.stage = new Stage(page);
    this.link = page.getByTestId('link-status');
    this.messages = page.getByRole('log');
  }

  /** Fills in the join page and presses Join, whatever comes of it. */
  async tryToJoin(code: string, origin = ''): Promise<void> {
    await this.page.goto(`${origin}/`);
    await this.page.getByLabel('Room code').fill(code);
    await this.page.getByLabel('Your name').fill(this.name);
    await this.page.getByRole('button', { name: 'Join', exact: true }).click();
  }

  async join(code: string, origin = ''): Promise<void> {
    await this.tryToJoin(code, origin);
    await expect(this.stage.canvas).toBeVisible();
  }

  async expectPath(path: Path): Promise<void> {
    await expect(this.link).toHaveAttribute('data-path', path);
  }

  async openChat(): Promise<void> {
    const button = this.page.getByRole('button', { name: 'Chat', exact: true });
    if ((await button.getAttribute('aria-expanded')) === 'false') await button.click();
  }

  async say(text: string, to?: string): Promise<void> {
    await this.openChat();
    await sendMessage(this.page, text, to);
  }
}

export async function sendMessage(page: Page, text: string, to?: string): Promise<void> {
  if (to) await page.getByLabel('Send to').selectOption({ label: to });
  await page.getByRole('textbox', { name: 'Message' }).fill(text);
  await page.getByRole('button', { name: 'Send', exact: true }).click();
}
