import { MIB, type Rate } from '@puckroom/protocol';
import type { Socket } from 'socket.io';
import { TokenBucket } from '../limits/token-bucket';

type Connection = Socket['conn'];

/** Far more than a slow network gathers before its heartbeat fails. */
export const MAX_UNREAD_BYTES = 32 * MIB;
/** About what a waiting packet takes in memory, beside its data. */
const PACKET_OVERHEAD_BYTES = 256;

/** A page makes one for each namespace that it uses. */
export const HANDSHAKES: Rate = { count: 20, seconds: 10 };
/** The first character of socket.io's packet that asks to enter a namespace. */
const CONNECT_PACKET = '0';

/** Bounds what one connection can cost, whether or not any namespace has let it in. */
export function limitConnection(connection: Connection): void {
  limitUnread(connection);
  limitHandshakes(connection);
}

/** The heartbeat does not catch a client that reads nothing: it can send its pongs unasked. */
function limitUnread(connection: Connection): void {
  let unreadBytes = 0;
  const onQueued = ({ data }: { data?: string | Uint8Array }) => {
    unreadBytes += PACKET_OVERHEAD_BYTES + (data?.length ?? 0);
    if (unreadBytes <= MAX_UNREAD_BYTES) return;
    connection.off('packetCreate', onQueued);
    // Not in the middle of the broadcast that is queueing this packet.
    setImmediate(() => connection.close(true));
  };
  connection.on('packetCreate', onQueued).on('flush', () => (unreadBytes = 0));
}

/** Each handshake asks the database, and socket.io starts one for every packet that asks. */
function limitHandshakes(connection: Connection): void {
  const handshakes = new TokenBucket(HANDSHAKES);
  connection.on('data', (data: unknown) => {
    const isHandshake = typeof data === 'string' && data.startsWith(CONNECT_PACKET);
    if (isHandshake && !handshakes.take()) connection.close(true);
  });
}
