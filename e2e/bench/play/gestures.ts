import { setTimeout as sleep } from 'node:timers/promises';
import { distance, type Random } from '@puckroom/game';
import type { Vector } from '@puckroom/protocol';
import { FRAME_MS, inputOf, until } from './bot';

/** Longer than either server's tick, and drawn at random, so that inputs fall at every phase. */
const PAUSE_MS = { least: 150, spread: 100 };
const MOVES_PER_DRAG = 8;
/** Each move goes this far, which neither encoding could mistake for the one before. */
const STRIDE = 0.03;
const START = { x: 8, y: 4.7 };

/** A student of either server, as far as their own cursor goes. */
export interface Pointing {
  sendInput(input: Uint8Array): void;
  /** Called as each snapshot or patch is decoded, with the cursor in it if it is pressed. */
  onCursor(listener: (cursor: Vector | undefined) => void): void;
}

/** Makes drags, and times each input until a snapshot shows it or a later one. */
export class Gestures {
  readonly pressesMs: number[] = [];
  /** The moves within a drag, which come once a frame. */
  readonly movesMs: number[] = [];
  private unseen: { pointer: Vector; sentMs: number; timesMs: number[] }[] = [];

  constructor(
    private readonly student: Pointing,
    private readonly random: Random,
  ) {
    student.onCursor((cursor) => {
      const shown = this.unseen.findIndex(
        ({ pointer }) => cursor && distance(pointer, cursor) < STRIDE / 3,
      );
      for (const { sentMs, timesMs } of this.unseen.splice(0, shown + 1)) {
        timesMs.push(performance.now() - sentMs);
      }
    });
  }

  async drag(): Promise<void> {
    await sleep(PAUSE_MS.least + PAUSE_MS.spread * this.random());
    for (let move = 0; move <= MOVES_PER_DRAG; move++) {
      const pointer = { x: START.x + move * STRIDE, y: START.y };
      const timesMs = move === 0 ? this.pressesMs : this.movesMs;
      this.unseen.push({ pointer, sentMs: performance.now(), timesMs });
      this.student.sendInput(inputOf({ pointer, pressed: true }));
      // A press may restart the tick, so the moves after it must not keep in step with it.
      await sleep(move === 0 ? FRAME_MS * (1 + 2 * this.random()) : FRAME_MS);
    }
    await until(() => this.unseen.length === 0, 'a snapshot shows the last move');
    this.student.sendInput(inputOf({}));
  }
}
