/** Takes work that finishes in any order, such as signing, and passes results on in its order. */
export class InOrder {
  /** How many results have yet to be passed on. */
  pending = 0;
  private last: Promise<void> = Promise.resolve();

  add<Result>(work: Promise<Result>, then: (result: Result) => void): void {
    this.pending += 1;
    const done = Promise.all([work, this.last]).finally(() => (this.pending -= 1));
    // A listener that throws is reported as any uncaught error is, and holds up nothing behind it.
    void done.then(([result]) => then(result));
    this.last = done.then(ignore, ignore);
  }
}

const ignore = (): void => undefined;
