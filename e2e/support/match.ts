import { expect, type CDPSession, type Locator, type Page } from '@playwright/test';
import type { GamePhase } from '@puckroom/protocol';
import type { Point, Stage } from './stage';

export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();

export async function expectPhase(page: Page, phase: GamePhase, timeout?: number): Promise<void> {
  await expect(page.getByTestId('match')).toHaveAttribute('data-phase', phase, { timeout });
}

/** Picks a class game on the host page, and its settings by their labels. */
export async function chooseGame(page: Page, name: string, settings: Record<string, string> = {}) {
  await page.getByRole('button', { name: 'Change game' }).click();
  await page.getByRole('dialog').getByRole('button', { name }).click();
  await expect(page.getByTestId('match')).toContainText(name);
  for (const [label, option] of Object.entries(settings)) {
    const select = page.getByLabel(label, { exact: true });
    await select.selectOption({ label: option });
    await expect(select.locator(':checked')).toHaveText(option);
  }
}

export async function pointsOn(page: Page): Promise<number> {
  return Number(await page.getByTestId('own-points').textContent());
}

export async function spritesOn(stage: Stage, kind: string) {
  return (await stage.inspect()).sprites.filter((sprite) => sprite.kind === kind);
}

/** The puck of the first student to join. */
export async function firstPlayerOn(stage: Stage) {
  const find = async () => (await spritesOn(stage, 'player')).find(({ id }) => id === 1);
  await expect.poll(find).toBeDefined();
  return (await find()) as NonNullable<Awaited<ReturnType<typeof find>>>;
}

/** Several fingers on a touch screen at once, which Playwright's own touch screen cannot do. */
export class Fingers {
  readonly #down: (Point & { id: number })[] = [];

  static async on(page: Page): Promise<Fingers> {
    return new Fingers(await page.context().newCDPSession(page));
  }

  private constructor(private readonly session: CDPSession) {}

  /** Puts one more finger on the middle of an element, and slides it by so many pixels. */
  async hold(target: Locator, slide?: Point): Promise<void> {
    const { x, y } = await target.evaluate((element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return { x: left + width / 2, y: top + height / 2 };
    });
    const finger = { id: this.#down.length, x, y };
    this.#down.push(finger);
    await this.#send('touchStart');
    if (!slide) return;
    Object.assign(finger, { x: x + slide.x, y: y + slide.y });
    await this.#send('touchMove');
  }

  async liftAll(): Promise<void> {
    this.#down.length = 0;
    await this.#send('touchEnd');
  }

  #send(type: 'touchStart' | 'touchMove' | 'touchEnd') {
    return this.session.send('Input.dispatchTouchEvent', { type, touchPoints: this.#down });
  }
}
