import type { ClientEvent, ClientPayload } from '@puckroom/protocol';
import { isPassing, type SeatSocket } from './seat-socket';

const RETRY_MS = 1_000;

/**
 * A value of which the server must end up with the latest, such as the scene. One is in flight at a
 * time and those in between are skipped, so it keeps within its rate however often it is set.
 */
export class Publication<Event extends ClientEvent> {
  private latest: { payload: ClientPayload<Event> } | null = null;
  private unsent = false;
  private inFlight = false;
  private notBeforeMs = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly socket: SeatSocket,
    private readonly event: Event,
    private readonly minGapMs: number,
    private readonly onRefused: (error: unknown) => void,
  ) {
    // The server may have restarted between taking the value and storing it.
    socket.io.on('room:welcome', () => {
      this.unsent = true;
      this.pump();
    });
    socket.onClosed(() => clearTimeout(this.timer));
  }

  set(payload: ClientPayload<Event>): void {
    this.latest = { payload };
    this.unsent = true;
    this.pump();
  }

  /** Sends what is waiting at once, for a page that is about to go. */
  flush(): void {
    if (this.latest && this.unsent) this.socket.send(this.event, this.latest.payload);
  }

  private pump(): void {
    clearTimeout(this.timer);
    if (!this.latest || !this.unsent || this.inFlight || !this.socket.io.connected) return;

    const waitMs = this.notBeforeMs - performance.now();
    if (waitMs > 0) this.timer = setTimeout(() => this.pump(), waitMs);
    else void this.publish(this.latest.payload);
  }

  private async publish(payload: ClientPayload<Event>): Promise<void> {
    this.unsent = false;
    this.inFlight = true;
    this.notBeforeMs = performance.now() + this.minGapMs;
    try {
      await this.socket.request(this.event, payload);
    } catch (error) {
      if (isPassing(error)) {
        this.unsent = true;
        this.notBeforeMs = performance.now() + RETRY_MS;
      } else {
        this.onRefused(error);
      }
    }
    this.inFlight = false;
    this.pump();
  }
}
