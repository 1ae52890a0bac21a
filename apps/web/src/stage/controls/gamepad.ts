import { limitLength } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import type { Controls } from './controls';
import type { Keyboard } from './keyboard';

/** Worn sticks do not come back to the very centre. */
const DEAD_ZONE = 0.2;

/** A button of the standard mapping does what a key does. */
const BUTTONS_OF_KEYS = {
  Space: [0, 5, 7],
  KeyE: [1, 4, 6],
  KeyN: [2],
  KeyQ: [3],
  ArrowUp: [12],
  ArrowDown: [13],
  ArrowLeft: [14],
  ArrowRight: [15],
};

/** Reads any gamepads as one. While they lie idle, it leaves the other devices' input alone. */
export class Gamepads {
  private readonly keysDown = new Set<string>();
  private readonly tilted = new Set<'move' | 'aim'>();

  constructor(
    private readonly controls: Controls,
    private readonly keyboard: Pick<Keyboard, 'press' | 'lift'>,
  ) {}

  /** Call on every frame: the Gamepad API has no events for sticks or buttons. */
  read(pads: readonly Gamepad[] = connectedPads()): void {
    for (const [code, buttons] of Object.entries(BUTTONS_OF_KEYS)) {
      const down = pads.some((pad) => buttons.some((index) => pad.buttons[index]?.pressed));
      if (down && !this.keysDown.has(code)) {
        this.keysDown.add(code);
        this.keyboard.press(code);
      } else if (!down && this.keysDown.delete(code)) {
        this.keyboard.lift(code);
      }
    }
    this.readStick('move', pads, 0);
    this.readStick('aim', pads, 2);
  }

  private readStick(stick: 'move' | 'aim', pads: readonly Gamepad[], firstAxis: number): void {
    const tilt = pads
      .map(({ axes }): Vector => ({ x: axes[firstAxis] ?? 0, y: -(axes[firstAxis + 1] ?? 0) }))
      .find(({ x, y }) => Math.hypot(x, y) > DEAD_ZONE);
    if (tilt) {
      this.tilted.add(stick);
      this.controls.set({ [stick]: limitLength(tilt, 1) });
    } else if (this.tilted.delete(stick)) {
      this.controls.set({ [stick]: { x: 0, y: 0 } });
    }
  }
}

/** A browser may hide the API on plain HTTP, or throw where policy forbids it. */
function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    return [];
  }
}
