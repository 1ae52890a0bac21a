import { MIB, type SeatRole } from '@puckroom/protocol';
import { channels } from '../realtime/channels';
import type { SeatSocket } from '../realtime/seat-socket';

/** A frame is two packets. A host hears from a whole room at once, and a student from one host. */
const MAX_WAITING_PACKETS: Record<SeatRole, number> = { student: 6, host: 2000 };
const MAX_WAITING_BYTES = 2 * MIB;

/**
 * Makes frames volatile: a socket with a backlog sits in the `behind` channel, which they skip.
 * Pictures and blocks are worth a longer wait, and skip only the `swamped` one.
 *
 * socket.io's own `volatile` drops a packet whenever any write is under way. That loses the snapshot
 * after every pong or chat message, and on long polling nearly all of them.
 */
export function trackBacklog(socket: SeatSocket): void {
  const { roomId, role } = socket.data;
  const behind = channels.behind(roomId);
  const limit = MAX_WAITING_PACKETS[role];
  const swamped = channels.swamped(roomId);
  let waiting = 0;
  let waitingBytes = 0;

  const onQueued = ({ data }: { data?: unknown }) => {
    // Then it leaves at the end of this turn of the event loop.
    if (socket.conn.transport.writable) return;
    waiting += 1;
    if (waiting === limit) void socket.join(behind);
    if (data instanceof Uint8Array) waitingBytes += data.length;
    if (waitingBytes > MAX_WAITING_BYTES) void socket.join(swamped);
  };
  const onFlushed = () => {
    if (waiting >= limit) void socket.leave(behind);
    if (waitingBytes > MAX_WAITING_BYTES) void socket.leave(swamped);
    waiting = waitingBytes = 0;
  };
  socket.conn.on('packetCreate', onQueued).on('flush', onFlushed);
  socket.once('disconnect', () =>
    socket.conn.off('packetCreate', onQueued).off('flush', onFlushed),
  );
}
