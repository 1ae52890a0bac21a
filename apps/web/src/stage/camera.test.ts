import { expect, it } from 'vitest';
import { Camera } from './camera';

const STAGE = { width: 32, height: 18 };
const PHONE = { width: 390, height: 400 };

it('keeps a focus in the middle of a small screen, but never looks past the stage’s edge', () => {
  const shownAt = (point) =>
    new Camera(STAGE, PHONE, { ...point, pixelsPerMetre: 30 }).toCanvas(point);
  expect(shownAt({ x: 16, y: 9 })).toEqual({ x: 195, y: 200 });
  expect(shownAt({ x: 1, y: 1 })).toEqual({ x: 30, y: 370 });
});

it('shows the whole stage on a screen that is large enough', () => {
  const camera = new Camera(
    STAGE,
    { width: 1280, height: 720 },
    { x: 1, y: 1, pixelsPerMetre: 30 },
  );
  expect(camera).toMatchObject({ isCloseUp: false, left: 0, top: 0, pixelsPerMetre: 40 });
});
