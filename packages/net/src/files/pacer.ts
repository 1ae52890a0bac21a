import type { Rate } from '@puckroom/protocol';
import { RateWindow } from '../rate-window';

/** Inside the rates of `file:want` and `file:run`, and at most 25 MB a second. */
const RATE: Rate = { count: 100, seconds: 0.25 };
const PAUSE_MS = 20;

/** Keeps all of a seat's transfers together within what the server allows. */
export class Pacer {
  private readonly rate = new RateWindow(RATE);
  private last = Promise.resolve();

  /** Resolves, in order of asking, when one more message may be sent. */
  turn(): Promise<void> {
    return (this.last = this.last.then(async () => {
      while (!this.rate.admits()) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }));
  }
}
