import type { Vector } from '@puckroom/protocol';
import { clamp, distance } from '../../geometry';
import { BUTTONS, IDLE_INPUT, type Input } from '../../input';
import { STEP_SECONDS } from '../../timing';
import type { Tray } from './view';

/** In m/s, on a stick or keys. */
const SPEED = 3.5;
const MARGIN = 0.4;

/** A player's hand, which stays in their team's tray. A pointer or a stick moves it. */
export class Hand {
  x: number;
  y: number;
  /** As if it were a pointer. */
  input: Input = IDLE_INPUT;
  private pointer: Vector | null = null;

  constructor(
    readonly slot: number,
    private readonly tray: Tray,
    { x, y }: Vector,
  ) {
    this.x = x;
    this.y = y;
  }

  obey({ pointer, pressed, move, buttons }: Readonly<Input>): void {
    const { left, bottom, width, height } = this.tray;
    // A mouse that lies still does not hold the hand back from the keys.
    const pointed = pointer && (!this.pointer || distance(pointer, this.pointer) > 0);
    const reach = SPEED * STEP_SECONDS;
    const to = pointed ? pointer : { x: this.x + move.x * reach, y: this.y + move.y * reach };
    this.pointer = pointer;
    this.x = clamp(to.x, left + MARGIN, left + width - MARGIN);
    this.y = clamp(to.y, bottom + MARGIN, bottom + height - MARGIN);
    this.input = {
      ...IDLE_INPUT,
      pointer: { x: this.x, y: this.y },
      pressed: pressed || (buttons & BUTTONS.primary) !== 0,
      strength: 'strong',
    };
  }
}
