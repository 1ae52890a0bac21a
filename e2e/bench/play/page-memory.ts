import type { CDPSession, Page } from '@playwright/test';

export interface PageMemory {
  heapBytes: number;
  /** The heaps of the page's workers, one of which runs the engine. */
  workerHeapBytes: number;
  nodes: number;
  listeners: number;
  peerConnections: number;
}

interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  /** The fields of every object, end to end. */
  nodes: number[];
}

/** What a page still holds after garbage collection has been forced. */
export async function memoryOf(page: Page): Promise<PageMemory> {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable');
  // What one pass finalises may be all that holds something else.
  for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage');
  const { metrics } = await devTools.send('Performance.getMetrics');
  const metric = (name: string) => metrics.find((one) => one.name === name)?.value ?? NaN;

  const { targetInfo } = await devTools.send('Target.getTargetInfo');
  const heapBytes = dataBytesIn(await heapSnapshotOf(devTools, targetInfo.targetId));
  let workerHeapBytes = 0;
  for (const { type, targetId } of (await devTools.send('Target.getTargets')).targetInfos) {
    if (type === 'worker') workerHeapBytes += dataBytesIn(await heapSnapshotOf(devTools, targetId));
  }
  await devTools.detach();
  return {
    heapBytes,
    workerHeapBytes,
    nodes: metric('Nodes'),
    listeners: metric('JSEventListeners'),
    peerConnections: metric('RTCPeerConnections'),
  };
}

/** Compiled code is left out: it grows for minutes as V8 optimises, whoever joins. */
function dataBytesIn({ snapshot: { meta }, nodes }: HeapSnapshot): number {
  const [type, size] = ['type', 'self_size'].map((field) => meta.node_fields.indexOf(field));
  const code = meta.node_types[0].indexOf('code');
  let bytes = 0;
  for (let node = 0; node < nodes.length; node += meta.node_fields.length) {
    if (nodes[node + type] !== code) bytes += nodes[node + size];
  }
  return bytes;
}

/** Playwright opens no session to a worker, so the messages go inside the page's. */
async function heapSnapshotOf(devTools: CDPSession, targetId: string): Promise<HeapSnapshot> {
  const { sessionId } = await devTools.send('Target.attachToTarget', { targetId });
  let json = '';
  await new Promise((resolve, reject) => {
    devTools.on('Target.receivedMessageFromTarget', (received) => {
      if (received.sessionId !== sessionId) return;
      const { id, error, method, params } = JSON.parse(received.message);
      if (method === 'HeapProfiler.addHeapSnapshotChunk') json += params.chunk;
      else if (error) reject(new Error(error.message));
      else if (id) resolve(id);
    });
    const message = JSON.stringify({ id: 1, method: 'HeapProfiler.takeHeapSnapshot' });
    devTools.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
  });
  await devTools.send('Target.detachFromTarget', { sessionId });
  return JSON.parse(json);
}
