// Loaded into the server under measure with `--import`. It answers on loopback, at PROBE_PORT.
import { createServer } from 'node:http';
import { Session } from 'node:inspector/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { getHeapSpaceStatistics } from 'node:v8';

const inspector = new Session();
inspector.connect();

const ANSWERS = {
  '/pid': () => process.pid,

  async '/memory'() {
    const residentBytes = process.memoryUsage.rss();
    // Sockets and buffers are freed by callbacks that run after a collection.
    for (let pass = 0; pass < 2; pass++) {
      await inspector.post('HeapProfiler.collectGarbage');
      await sleep(50);
    }
    // Compiled code comes and goes with the optimiser, whatever the students do.
    const data = getHeapSpaceStatistics().filter((space) => !space.space_name.startsWith('code'));
    const heapBytes = data.reduce((sum, space) => sum + space.space_used_size, 0);
    return { liveBytes: heapBytes + process.memoryUsage().external, residentBytes };
  },

  async '/profile/start'() {
    await inspector.post('Profiler.enable');
    return inspector.post('Profiler.start');
  },

  '/profile/stop': async () => (await inspector.post('Profiler.stop')).profile,
};

createServer(async ({ url }, response) => response.end(JSON.stringify(await ANSWERS[url]?.())))
  .listen(Number(process.env.PROBE_PORT), '127.0.0.1')
  .unref();
