import { expect, type Locator, type Page } from '@playwright/test';
import type { Inspection, StageElement } from '../../apps/web/src/stage/inspection';

export interface Point {
  x: number;
  y: number;
}

/** A large puck of the default scene, and two clear places to take it to, in metres. */
export const PUCK = 'big-blue';
export const LEFT = { x: 6.6, y: 5.2 };
export const RIGHT = { x: 12.5, y: 2.8 };

/** A page's playing surface, read through what it really drew. */
export class Stage {
  readonly canvas: Locator;

  constructor(private readonly page: Page) {
    this.canvas = page.getByTestId('stage');
  }

  inspect(): Promise<Inspection> {
    return this.canvas.evaluate((canvas: StageElement) => {
      window.drawNow?.();
      return canvas.inspect();
    });
  }

  async expectMoving(): Promise<void> {
    const poses = async () =>
      Object.values((await this.inspect()).bodies).map(({ world }) => world);
    await expect.poll(poses).not.toEqual([]);
    const before = await poses();
    await expect.poll(poses).not.toEqual(before);
  }

  /** Where a point of the scene is in the viewport. */
  async toScreen({ x, y }: Point): Promise<Point> {
    return this.canvas.evaluate(
      (canvas: StageElement, point) => {
        window.drawNow?.();
        const { bodies, sprites, pixelsPerMetre } = canvas.inspect();
        const [{ css, world }] = [...Object.values(bodies), ...sprites];
        const { left, top } = canvas.getBoundingClientRect();
        return {
          x: left + css.x + (point.x - world.x) * pixelsPerMetre,
          y: top + css.y - (point.y - world.y) * pixelsPerMetre,
        };
      },
      { x, y },
    );
  }

  async bodyOnScreen(id: string): Promise<Point> {
    await expect.poll(async () => (await this.inspect()).bodies[id]).toBeDefined();
    return this.toScreen((await this.inspect()).bodies[id].world);
  }

  /** Presses the mouse on a body. It aims again if the body had moved on. */
  async grab(id = PUCK): Promise<void> {
    await expect(async () => {
      const { x, y } = await this.bodyOnScreen(id);
      await this.page.mouse.up();
      await this.page.mouse.move(x, y);
      await this.page.mouse.down();
      await expect.poll(() => this.held(), { timeout: 2_000 }).toBe(id);
    }).toPass({ timeout: 30_000 });
  }

  async pullTo(point: Point): Promise<void> {
    const { x, y } = await this.toScreen(point);
    await this.page.mouse.move(x, y, { steps: 3 });
  }

  /** Grabs a body and keeps hold of it at a point. */
  async drag(point: Point, id = PUCK): Promise<void> {
    await this.grab(id);
    await this.pullTo(point);
  }

  /** The body that this page's own cursor holds, once the host has agreed. */
  async held(): Promise<string | null | undefined> {
    const { cursors, guessing } = await this.inspect();
    return guessing ? null : cursors.find(({ own }) => own)?.holding;
  }

  /** A body that only drifted there would not pass: someone's spring must be on it. */
  async expectHeldAt(point: Point, holder: string, id = PUCK): Promise<void> {
    await expect(async () => {
      const { bodies, cursors } = await this.inspect();
      const { world, radius } = bodies[id];
      expect(cursors.find(({ name }) => name === holder)?.holding).toBe(id);
      expect(Math.hypot(world.x - point.x, world.y - point.y)).toBeLessThan(radius);
    }).toPass({ timeout: 20_000, intervals: [200] });
  }
}
