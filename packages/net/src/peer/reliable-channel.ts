import { KIB } from '@puckroom/protocol';
import { joinBytes } from '../bytes';
import type { Peer } from './peer';

/** The largest message that every data channel carries (RFC 8841). */
export const CHUNK_BYTES = 64 * KIB;
const [MORE, LAST] = [0, 1];

/** Messages of any size over a peer's ordered channel, in chunks and with back-pressure. */
export class ReliableChannel {
  private parts: Uint8Array[] = [];
  private receivedBytes = 0;

  /** A message larger than `maxBytes` closes the peer. */
  constructor(
    private readonly peer: Peer,
    private readonly maxBytes: number,
    private readonly onMessage: (message: Uint8Array) => void,
  ) {
    peer.on('message', (chunk) => this.receive(chunk));
  }

  /** Always queues. The caller bounds the queue, by watching the peer's `bufferedBytes`. */
  send(message: Uint8Array): void {
    let start = 0;
    do {
      const part = message.subarray(start, (start += CHUNK_BYTES - 1));
      const chunk = new Uint8Array(1 + part.length);
      chunk[0] = start < message.length ? MORE : LAST;
      chunk.set(part, 1);
      this.peer.enqueue(chunk);
    } while (start < message.length);
  }

  private receive(chunk: Uint8Array): void {
    const part = chunk.subarray(1);
    this.parts.push(part);
    this.receivedBytes += part.length;

    const isLast = chunk[0] === LAST;
    if (this.receivedBytes > this.maxBytes || (!isLast && chunk.length !== CHUNK_BYTES)) {
      this.peer.close();
    } else if (isLast) {
      const message = this.parts.length === 1 ? part : joinBytes(this.parts);
      this.parts = [];
      this.receivedBytes = 0;
      this.onMessage(message);
    }
  }
}
