import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserContext, Page } from '@playwright/test';
import { FRAME_KINDS } from '@puckroom/protocol';
import type { Comparison, Measure } from '../measure';
import { withTransferRig } from '../transfer-rig';

const PING_MS = 25;
const IDLE_MS = 5_000;
const MEGABYTES = { direct: 100, websocket: 40 };

declare global {
  interface Window {
    /** How long each ping has taken, or has waited so far. Each call starts a new count. */
    takeRoundTrips(): number[];
  }
}

export default {
  description: `the 95th percentile of the round trip from a student to the host on the game's own link, pinged every ${PING_MS} ms, while the student downloads a file, beside that just before. It may double, or grow by 20 ms.`,
  run: async () => [await compareOn('direct'), await compareOn('websocket')],
} satisfies Measure;

function compareOn(path: keyof typeof MEGABYTES): Promise<Comparison> {
  const prepareStudent = (context: BrowserContext) => addPings(context, path);
  return withTransferRig({ path, prepareStudent }, async (rig) => {
    const download = await rig.offer(MEGABYTES[path]);
    const beside = await percentile95(rig.student, () => sleep(IDLE_MS));
    const value = await percentile95(rig.student, download);
    return { name: path, value, beside, unit: 'ms', atMost: Math.max(2, 1 + 20 / beside) };
  });
}

async function percentile95(page: Page, during: () => Promise<unknown>): Promise<number> {
  await page.evaluate(() => window.takeRoundTrips());
  await during();
  const tripsMs = await page.evaluate(() => window.takeRoundTrips());
  return tripsMs.toSorted((a, b) => a - b)[Math.floor(tripsMs.length * 0.95)] ?? NaN;
}

/** Adds ping frames to the link, numbered far from its own, which are too few for a percentile. */
function addPings(context: BrowserContext, path: string) {
  const [ping, pong] = [FRAME_KINDS.indexOf('ping'), FRAME_KINDS.indexOf('pong')];
  return context.addInitScript(
    ({ path, ping, pong, intervalMs }) => {
      const trips = new Map<number, { sentMs: number; answeredMs?: number }>();
      let sequence = 0x8000;
      let send: ((frame: Uint8Array<ArrayBuffer>) => void) | undefined;

      function onMessage({ data }: MessageEvent) {
        if (!(data instanceof ArrayBuffer) || data.byteLength !== 3) return;
        const frame = new DataView(data);
        const trip = frame.getUint8(0) === pong && trips.get(frame.getUint16(1));
        if (trip) trip.answeredMs = performance.now();
      }

      if (path === 'direct') {
        const { createDataChannel } = RTCPeerConnection.prototype;
        RTCPeerConnection.prototype.createDataChannel = function (label, options) {
          const channel = createDataChannel.call(this, label, options);
          if (options?.ordered !== false) return channel;
          channel.addEventListener('message', onMessage);
          send = (frame) => channel.readyState === 'open' && channel.send(frame);
          return channel;
        };
      } else {
        const write = WebSocket.prototype.send;
        WebSocket.prototype.send = function (data) {
          write.call(this, data);
          // Engine.IO's last word in an upgrade, after which the socket carries events.
          if (data !== '5') return;
          this.addEventListener('message', onMessage);
          send = (frame) => {
            write.call(this, '451-["relay:to-host",{"_placeholder":true,"num":0}]');
            write.call(this, frame);
          };
        };
      }

      let timer: number | undefined;
      window.takeRoundTrips = () => {
        timer ??= window.setInterval(() => {
          trips.set(++sequence, { sentMs: performance.now() });
          send?.(Uint8Array.of(ping, sequence >> 8, sequence));
        }, intervalMs);
        const taken = [...trips.values()];
        trips.clear();
        return taken.map(({ sentMs, answeredMs = performance.now() }) => answeredMs - sentMs);
      };
    },
    { path, ping, pong, intervalMs: PING_MS },
  );
}
