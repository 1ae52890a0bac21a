import { setTimeout as sleep } from 'node:timers/promises';
import { FRAME_HEADER_BYTES, KIB, LIMITS, MIB } from '@puckroom/protocol';
import { io } from 'socket.io-client';
import type { WebSocket } from 'ws';
import { BotRoom, settle, times } from '../crowd/bot-room';
import { School } from '../crowd/school';
import { tapeOf } from '../crowd/tape';
import { delivered, Traffic } from '../crowd/traffic';
import { median, type Measure } from '../measure';

const CLASSMATES = 6;
/** The largest snapshots, at nearly the highest rate, fill the kernel's buffers in a few seconds. */
const SNAPSHOT_BYTES = LIMITS.snapshotBytes - FRAME_HEADER_BYTES;
const GAP_MS = 10;
const COUNTS = { toFill: 500, timed: 300 };

export default {
  description: `a student whose WebSocket is no longer read, in a room that relays the largest snapshots every ${GAP_MS} ms. Once the kernel's buffers are full, the median time from the host to ${CLASSMATES} classmates is set beside that while the student still read. The server's live memory is read before and after the stall.`,

  run: () =>
    School.with(async (school) => {
      const traffic = new Traffic();
      const room = await BotRoom.open(school, tapeOf('playground'), traffic);
      await times(CLASSMATES, () => room.join('websocket'));
      await settle([room]);
      const { token } = await room.takeSeat();
      const socket = io(school.url, { auth: { token }, transports: ['websocket'], forceNew: true });
      try {
        await new Promise((resolve) => socket.once('room:welcome', resolve));
        await timeSnapshots(room, COUNTS.timed);
        const beside = await timeSnapshots(room, COUNTS.timed);
        const before = await school.memory();

        (socket.io.engine.transport as unknown as { ws: WebSocket }).ws.pause();
        await timeSnapshots(room, COUNTS.toFill);
        const value = await timeSnapshots(room, COUNTS.timed);
        const grownBytes = (await school.memory()).liveBytes - before.liveBytes;
        if (room.present <= CLASSMATES) throw new Error('The student was dropped too soon.');

        const unreadBytes = (COUNTS.toFill + COUNTS.timed) * SNAPSHOT_BYTES;
        return [
          { name: 'delay to classmates', value, beside, unit: 'ms', atMost: 1.5 },
          delivered('delivered to classmates', traffic.snapshotsReceived, traffic.snapshotsOwed),
          { name: 'left unread', value: unreadBytes / MIB, unit: 'MB' },
          { name: 'memory grew by', value: grownBytes / KIB, unit: 'kB', atMost: 512 },
        ];
      } finally {
        socket.close();
      }
    }),
} satisfies Measure;

async function timeSnapshots(room: BotRoom, count: number): Promise<number> {
  const delaysMs: number[] = [];
  const stops = room.bots.map(({ session }) =>
    session.link.onSnapshot(({ buffer, byteOffset }) =>
      delaysMs.push(performance.now() - new DataView(buffer).getFloat64(byteOffset)),
    ),
  );
  const snapshot = new Uint8Array(SNAPSHOT_BYTES);
  for (let sent = 0; sent < count; sent++) {
    new DataView(snapshot.buffer).setFloat64(0, performance.now());
    room.broadcast(snapshot);
    await sleep(GAP_MS);
  }
  for (const stop of stops) stop();
  return median(delaysMs);
}
