import { KIB } from '@puckroom/protocol';
import type { SeatSocket } from '../room/seat-socket';

const MAX_BUFFERED_BYTES = 32 * KIB;

/**
 * Sends frames through the server without ever queueing them. While the socket is busy only the
 * newest frame waits. (socket.io's `volatile` drops that one too, and it may be a key's release.)
 */
export class LossyRelay {
  private waiting: Uint8Array | null = null;

  constructor(
    private readonly socket: SeatSocket,
    private readonly event: 'relay:snapshot' | 'relay:to-host',
  ) {
    const watchEngine = () => {
      this.waiting = null;
      this.engine.on('drain', () => {
        if (this.waiting) this.send(this.waiting);
      });
    };
    watchEngine();
    socket.io.io.on('open', watchEngine);
  }

  send(frame: Uint8Array): void {
    this.waiting = this.isBusy ? frame : null;
    if (!this.waiting) this.socket.send(this.event, frame);
  }

  private get engine() {
    return this.socket.io.io.engine;
  }

  private get isBusy(): boolean {
    return this.engine.writeBuffer.length > 0 || this.socket.bufferedBytes > MAX_BUFFERED_BYTES;
  }
}
