import {
  encodeInput,
  IDLE_INPUT,
  INPUT_TIMEOUT_MS,
  type Input,
  type Sight,
} from '@puckroom/game/view';
import { seenAt } from './targets';

/** The first repeat comes soon, in case the change itself was lost. */
const FIRST_REPEAT_MS = 50;
const REPEAT_MS = INPUT_TIMEOUT_MS / 5;

/** One player's input, which any number of devices write to. It keeps the host told. */
export class Controls {
  private merged: Readonly<Input> = IDLE_INPUT;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly send: (bytes: Uint8Array) => void,
    private readonly drawn: () => Sight | null = () => null,
  ) {}

  get input(): Readonly<Input> {
    return this.merged;
  }

  set(changes: Partial<Input>): void {
    const before = encodeInput(this.merged);
    const input = { ...this.merged, ...changes };
    this.merged = { ...input, seen: this.seenUnder(input) };
    const bytes = encodeInput(this.merged);
    if (bytes.some((byte, index) => byte !== before[index])) this.transmit(bytes, 0);
  }

  /** Lets go of everything, and keeps the chosen tool. */
  release(): void {
    const { strength, slingshot } = this.merged;
    this.set({ ...IDLE_INPUT, strength, slingshot });
  }

  /** By the time that a press reaches the host, another puck may be under it. */
  private seenUnder({ pointer, pressed }: Input): Input['seen'] {
    if (!pointer || !pressed) return null;
    if (this.merged.pressed) return this.merged.seen;
    const sight = this.drawn();
    return sight && seenAt(sight, pointer);
  }

  private transmit(bytes: Uint8Array, repeats: number): void {
    clearTimeout(this.timer);
    this.send(bytes);
    // Silence means idle to the host, so idle input need not be repeated for long.
    if (repeats >= 2 && isIdle(this.merged)) return;
    const delayMs = repeats === 0 ? FIRST_REPEAT_MS : REPEAT_MS;
    this.timer = setTimeout(() => this.transmit(bytes, repeats + 1), delayMs);
  }
}

function isIdle({ pointer, buttons, move, aim }: Input): boolean {
  return !pointer && [buttons, move.x, move.y, aim.x, aim.y].every((value) => value === 0);
}
