import { readFile, writeFile } from 'node:fs/promises';
import { expect, test, type Download, type Locator, type Page } from '@playwright/test';

/** A file on disk, or one to make up. */
type Upload = string | { name: string; buffer: Buffer };

/** The host's Files tab, or a student's Files panel. */
export class FilesPanel {
  readonly rows: Locator;

  private constructor(readonly page: Page) {
    this.rows = page.getByRole('list', { name: 'Transfers' }).getByRole('listitem');
  }

  static async open(page: Page): Promise<FilesPanel> {
    const tab = page.getByRole('tab', { name: 'Files' });
    await tab.or(page.getByRole('button', { name: 'Files', exact: true })).click();
    await expect(page.getByRole('switch', { name: 'Sound for a new file' })).toBeAttached();
    return new FilesPanel(page);
  }

  row(name: string): Locator {
    return this.rows.filter({ hasText: name });
  }

  async send(file: Upload, to?: string): Promise<void> {
    const path = await onDisk(file);
    if (to) await this.page.getByLabel('Send files to').selectOption({ label: to });
    const choosing = this.page.waitForEvent('filechooser');
    await this.page.getByRole('button', { name: /^(Hand (in|out)|Send) files$/ }).click();
    await (await choosing).setFiles(path);
  }

  /** Accepts an offer, and waits for the browser to begin saving the file. */
  async accept(name: string, timeoutMs = 60_000): Promise<Download> {
    const [download] = await Promise.all([
      this.page.waitForEvent('download', { timeout: timeoutMs }),
      this.row(name).getByRole('button', { name: 'Download', exact: true }).click(),
    ]);
    return download;
  }
}

/** Playwright decodes a buffer inside the page, byte by byte, which takes seconds for a large one. */
async function onDisk(file: Upload): Promise<string> {
  if (typeof file === 'string') return file;
  const path = test.info().outputPath(file.name);
  await writeFile(path, file.buffer);
  return path;
}

export async function expectContents(download: Download, contents: Buffer): Promise<void> {
  expect((await readFile(await download.path())).equals(contents)).toBe(true);
}
