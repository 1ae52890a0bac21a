import type { FromWorker, Order, ToWorker } from './messages';

export type EngineOutput = Exclude<FromWorker, { type: 'answer' }>;

/** The page's end of the worker that runs the engine. */
export class RemoteEngine {
  private readonly worker = new Worker(new URL('./engine.worker.ts', import.meta.url), {
    type: 'module',
  });
  private readonly waiting = new Map<number, (refusal: string | null) => void>();
  private lastId = 0;
  private stopped = false;

  constructor(onOutput: (output: EngineOutput) => void, onFailure: () => void) {
    this.worker.addEventListener('error', onFailure);
    this.worker.addEventListener('message', ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === 'answer') this.settle(data.id, data.refusal);
      else onOutput(data);
    });
  }

  post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  /** Rejects, with a message for the teacher, if the game refuses. */
  order(order: Order): Promise<void> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.waiting.set(id, (refusal) => (refusal === null ? resolve() : reject(Error(refusal))));
      if (this.stopped) this.stop();
      else this.post({ type: 'order', id, order });
    });
  }

  stop(): void {
    this.stopped = true;
    this.worker.terminate();
    for (const id of this.waiting.keys()) this.settle(id, 'The game has stopped.');
  }

  private settle(id: number, refusal: string | null): void {
    this.waiting.get(id)?.(refusal);
    this.waiting.delete(id);
  }
}
