import type { Locator, Page } from '@playwright/test';
import { Camera } from '../../apps/web/src/stage/camera';
import type { Point } from './stage';

const BLANK_STAGE = { width: 16, height: 9 };

/** The scene editor, opened on a new scene. Points are in metres. */
export class SceneEditor {
  readonly window: Locator;
  readonly canvas: Locator;

  constructor(private readonly page: Page) {
    this.window = page.getByRole('dialog', { name: 'Scene editor' });
    this.canvas = this.window.getByRole('application');
  }

  button(name: string): Locator {
    return this.window.getByRole('button', { name, exact: true });
  }

  field(name: string): Locator {
    return this.window.getByRole('textbox', { name });
  }

  /** Picks a tool, and clicks or drags with it. */
  async use(tool: string, from: Point, to = from): Promise<void> {
    await this.button(tool).click();
    const box = (await this.canvas.boundingBox()) as DOMRect;
    const camera = new Camera(BLANK_STAGE, box);
    const [start, end] = [camera.toCanvas(from), camera.toCanvas(to)];
    await this.page.mouse.move(box.x + start.x, box.y + start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(box.x + end.x, box.y + end.y, { steps: 2 });
    await this.page.mouse.up();
  }
}
