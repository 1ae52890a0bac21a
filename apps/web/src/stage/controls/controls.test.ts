import { BUTTONS, decodeInput, INPUT_TIMEOUT_MS } from '@puckroom/game/view';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { OwnCursor } from '../own-cursor';
import { setButton } from './buttons';
import { Controls } from './controls';
import { Keyboard } from './keyboard';

const size = { width: 16, height: 9 };
const puck = (x, y) => ({
  id: `puck-${x}`,
  grabbable: true,
  shape: { kind: 'circle', radius: 1 },
  pose: { x, y, angle: 0 },
});
const sightOf = (bodies, cursors = []) => ({
  view: { key: 1, size, bodies },
  picture: { bodies: bodies.map(({ pose }) => pose), cursors },
});

function setUp(bodies = [puck(2, 2), puck(9, 5)]) {
  const sent = [];
  const controls = new Controls(
    (bytes) => sent.push(decodeInput(bytes, size)),
    () => sightOf(bodies),
  );
  return { sent, controls, keyboard: new Keyboard(controls, () => sightOf(bodies)) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('repeats a held press well within the time-out, and goes quiet after a release', () => {
  const { sent, controls } = setUp();
  controls.set({ pointer: { x: 1, y: 1 }, pressed: true });
  vi.advanceTimersByTime(10 * INPUT_TIMEOUT_MS);
  expect(sent.splice(0).length).toBeGreaterThan(40);
  controls.release();
  vi.advanceTimersByTime(10 * INPUT_TIMEOUT_MS);
  expect(sent.map(({ pressed }) => pressed)).toEqual([false, false, false]);
});

it('names the puck that was drawn under a press, for as long as the press lasts', () => {
  const { sent, controls } = setUp();
  controls.set({ pointer: { x: 2.5, y: 2 }, pressed: true });
  controls.set({ pointer: { x: 9, y: 5 } });
  controls.set({ pressed: false });
  const seen = { body: 'puck-2', at: { x: 0.5, y: 0 } };
  expect(sent.map((input) => input.seen)).toEqual([seen, seen, null]);
});

it('keeps a button that the mouse holds while keys steer and fire', () => {
  const { controls, keyboard } = setUp([]);
  setButton(controls, 'secondary', true);
  for (const code of ['KeyW', 'Space']) keyboard.press(code);
  expect(controls.input.buttons).toBe(BUTTONS.primary | BUTTONS.secondary);
  for (const code of ['KeyW', 'Space']) keyboard.lift(code);
  expect(controls.input.buttons).toBe(BUTTONS.secondary);
});

describe('the keyboard alone', () => {
  const tap = (keyboard, code) => {
    keyboard.press(code);
    keyboard.lift(code);
    keyboard.steerCursor(0.01);
  };

  it('grabs the nearest puck, moves it as far as the edge, and lets go', () => {
    const { sent, keyboard } = setUp();
    tap(keyboard, 'Space');
    expect(sent.at(-1)).toMatchObject({ pointer: { x: 9, y: 5 }, pressed: true });
    keyboard.press('KeyW');
    keyboard.steerCursor(5);
    expect(sent.at(-1)).toMatchObject({ pointer: { x: 9, y: 9 }, pressed: true });
    tap(keyboard, 'Space');
    expect(sent.at(-1).pressed).toBe(false);
  });

  it('visits each puck in turn', () => {
    const { sent, keyboard } = setUp();
    const visit = () => (tap(keyboard, 'KeyN'), sent.at(-1).pointer.x);
    expect([visit(), visit(), visit()]).toEqual([2, 9, 2]);
  });

  it('works only sticks and buttons where nothing can be grabbed, until they are released', () => {
    const { sent, keyboard } = setUp([]);
    for (const code of ['ArrowLeft', 'KeyI', 'Space']) keyboard.press(code);
    keyboard.steerCursor(1);
    expect(sent.at(-1)).toMatchObject({
      pointer: null,
      move: { x: -1 },
      aim: { y: 1 },
      buttons: 1,
    });
    keyboard.release();
    expect(sent.at(-1)).toMatchObject({ move: { x: 0 }, aim: { y: 0 }, buttons: 0 });
  });
});

it("draws one's own spring at once, and then as the host has it", () => {
  const own = new OwnCursor();
  const seen = { body: 'puck-2', at: { x: 0.5, y: 0 } };
  const input = { pointer: { x: 2.5, y: 2 }, pressed: true, seen };
  const shown = (cursors) => own.addTo(sightOf([puck(2, 2)], cursors), 3, input).picture.cursors;
  expect(shown([])).toMatchObject([{ slot: 3, x: 2.5, hold: { body: 0, at: { x: 0.5 } } }]);
  expect(shown([{ slot: 3, x: 0, y: 0, pressed: true, hold: null }])).toMatchObject([
    { x: 2.5, hold: null },
  ]);
});
