import { PuckroomError } from '@puckroom/protocol';
import type { RateLimit } from './rate-limits';

export interface BrakeOptions {
  /** The wrong guesses of an address that are answered at once, as slips of the finger. */
  freeMistakes: RateLimit;
  /** How many guesses of one address may be under way. */
  places: number;
  /** A wrong guess keeps its place for this long, and for `stepMs` more for each place in use. */
  delayMs: number;
  stepMs: number;
  /** Queues a wrong guess behind the address's others on every node. Gives its wait in ms. */
  bookSharedStep?: (address: string) => Promise<number>;
}

const MAX_WAITING = 2000;
const MAX_WAIT_MS = 15_000;

/**
 * Slows guessing from an address that a whole school may share.
 *
 * Only answering late would not do, since a guesser can send many at once and read silence as
 * "wrong". So a guess needs a place before it is even looked at. A right one gives its place back
 * at once. A wrong one keeps it for a while, even if the caller hangs up, which holds an address to
 * one wrong guess per `stepMs` in the long run, over all nodes together.
 */
export class GuessBrake {
  private readonly lines = new Map<string, Line>();

  constructor(private readonly options: BrakeOptions) {}

  /** `check` gives null for a wrong guess. */
  async attempt<Found>(
    address: string,
    guess: string,
    check: () => Promise<Found | null>,
  ): Promise<Found | null> {
    const { freeMistakes, places, delayMs, stepMs, bookSharedStep } = this.options;
    const line = this.lines.get(address) ?? new Line(places);
    this.lines.set(address, line);

    await line.enter(guess);
    try {
      const found = await check();
      if (found === null && !(await freeMistakes.allows(address))) {
        const queueMs = Math.max(stepMs * line.inUse, (await bookSharedStep?.(address)) ?? 0);
        await new Promise((resolve) => setTimeout(resolve, delayMs + queueMs).unref());
      }
      return found;
    } finally {
      line.leave();
      if (line.inUse === 0) this.lines.delete(address);
    }
  }
}

/**
 * When every place is in use, the next goes to the guess that most callers are waiting with: a class
 * all type one code, while a guesser tries each once.
 */
class Line {
  inUse = 0;
  private waitingCount = 0;
  private readonly waiting = new Map<string, Set<() => void>>();
  private lastServed?: string;

  constructor(private readonly places: number) {}

  async enter(guess: string): Promise<void> {
    if (this.inUse < this.places) {
      this.inUse += 1;
      return;
    }
    if (this.waitingCount >= MAX_WAITING) throw new PuckroomError('rate-limited');

    const callers = this.waiting.get(guess) ?? new Set();
    this.waiting.set(guess, callers);
    this.waitingCount += 1;
    await new Promise<void>((resolve, reject) => {
      const stopWaiting = (outcome: () => void) => {
        clearTimeout(timer);
        this.waitingCount -= 1;
        callers.delete(serve);
        if (callers.size === 0) this.waiting.delete(guess);
        outcome();
      };
      const serve = () => stopWaiting(resolve);
      const giveUp = () => stopWaiting(() => reject(new PuckroomError('rate-limited')));
      const timer = setTimeout(giveUp, MAX_WAIT_MS).unref();
      callers.add(serve);
    });
  }

  leave(): void {
    const guess = this.nextGuess();
    const [serve] = guess === undefined ? [] : (this.waiting.get(guess) ?? []);
    this.lastServed = guess;
    if (serve) serve();
    else this.inUse -= 1;
  }

  /** A group is served to its end, or its last caller would rank no higher than a guesser. */
  private nextGuess(): string | undefined {
    if (this.lastServed !== undefined && this.waiting.has(this.lastServed)) return this.lastServed;
    let best: string | undefined;
    let most = 0;
    for (const [guess, callers] of this.waiting) {
      if (callers.size > most) [best, most] = [guess, callers.size];
    }
    return best;
  }
}
