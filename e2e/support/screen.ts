import type { BrowserContext } from '@playwright/test';

declare global {
  interface Window {
    /** On a slowed screen, draws the next frame at once. */
    drawNow?: () => void;
  }
}

/** Times between animation frames, in milliseconds. */
export const FRAME_GAPS = {
  /** For a page that is filmed or measured. */
  watched: 70,
  /** `Stage` has a frame drawn whenever it looks, so few are needed in between. */
  glanced: 400,
};

/** Several pages drawing 60 frames a second in software would starve one another. */
export async function slowTheScreen(context: BrowserContext, gapMs: number): Promise<void> {
  await context.addInitScript((gapMs) => {
    const onNextFrame = requestAnimationFrame.bind(window);
    const pending = new Map<number, FrameRequestCallback>();
    const draw = (id: number, nowMs: number) => {
      const callback = pending.get(id);
      pending.delete(id);
      callback?.(nowMs);
    };
    window.requestAnimationFrame = (callback) => {
      const id = window.setTimeout(() => {
        if (pending.has(id)) onNextFrame((nowMs) => draw(id, nowMs));
      }, gapMs);
      pending.set(id, callback);
      return id;
    };
    window.cancelAnimationFrame = (id) => pending.delete(id);
    window.drawNow = () => [...pending.keys()].forEach((id) => draw(id, performance.now()));
  }, gapMs);
}
