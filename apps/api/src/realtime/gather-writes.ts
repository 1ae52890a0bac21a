import type { Writable } from 'node:stream';
import type { Socket } from 'socket.io';

/** What Engine.IO and `ws` keep to themselves. `gather-writes.test.ts` fails if they change it. */
interface Internals {
  flush: () => void;
  writeBuffer: unknown[];
  readyState: string;
  transport: { socket?: { _socket?: Writable } };
}

const due = new Set<() => void>();

/**
 * Sends all that a connection is given in one turn of the event loop as one write, at the end of
 * that turn.
 *
 * Writes are most of what the relay costs. Left alone, Engine.IO makes two for each binary event,
 * its header and then its bytes, and on long polling answers a poll with the header alone.
 */
export function gatherWrites(connection: Socket['conn']): void {
  const engine = connection as unknown as Internals;
  const flush = engine.flush.bind(engine);

  const flushAsOne = () => {
    const stream = engine.transport.socket?._socket;
    stream?.cork();
    flush();
    stream?.uncork();
  };

  engine.flush = () => {
    if (engine.writeBuffer.length === 0) return;
    // An upgrade that finds the connection closing ends it straight after this call.
    if (engine.readyState === 'closing') {
      flushAsOne();
      return;
    }
    if (due.size === 0) setImmediate(flushDue);
    due.add(flushAsOne);
  };
}

function flushDue(): void {
  const flushes = [...due];
  due.clear();
  for (const flush of flushes) flush();
}
