import { BUTTONS, IDLE_INPUT } from '@puckroom/game/view';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Controls } from './controls';
import { Gamepads } from './gamepad';
import { Keyboard } from './keyboard';

const pad = (axes, down = []) => ({
  axes,
  buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: down.includes(index) })),
});

function setUp() {
  const controls = new Controls(() => undefined);
  const keyboard = new Keyboard(controls, () => null);
  return { controls, keyboard, gamepads: new Gamepads(controls, keyboard) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('reads both sticks with y up, and the buttons, and lets go when it is unplugged', () => {
  const { controls, gamepads } = setUp();
  gamepads.read([pad([0.5, -0.5, -0.6, 0.8], [0, 1])]);
  expect(controls.input).toMatchObject({
    move: { x: 0.5, y: 0.5 },
    aim: { x: -0.6, y: -0.8 },
    buttons: BUTTONS.primary | BUTTONS.secondary,
  });
  gamepads.read([]);
  expect(controls.input).toEqual(IDLE_INPUT);
});

it('leaves the keys alone while its sticks only drift', () => {
  const { controls, keyboard, gamepads } = setUp();
  keyboard.press('ArrowRight');
  gamepads.read([pad([-0.1, 0.1, 0, 0])]);
  expect(controls.input.move).toEqual({ x: 1, y: 0 });
});
