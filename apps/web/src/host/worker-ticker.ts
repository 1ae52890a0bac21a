import type { Ticker } from '@puckroom/net';

/** A hidden tab's own timers fire once a second at best. A worker's keep time. */
export const workerTicker: Ticker = (intervalMs, tick) => {
  const worker = new Worker(new URL('./ticker.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = tick;
  worker.postMessage(intervalMs);
  return () => {
    worker.onmessage = null;
    worker.terminate();
  };
};
