import { io } from 'socket.io-client';
import { onTestFinished, vi } from 'vitest';

/** A socket that keeps all it hears. It closes when the test ends. */
export class Client {
  readonly socket;
  readonly log = [];
  private readonly taken = new Set();

  constructor(url: string, options = {}) {
    this.socket = io(url, {
      forceNew: true,
      reconnection: false,
      transports: ['websocket'],
      ...options,
    });
    this.socket.onAny((event, payload) => this.log.push({ event, payload }));
    this.socket.on('connect', () => this.log.push({ event: 'connect' }));
    this.socket.on('disconnect', (payload) => this.log.push({ event: 'disconnect', payload }));
    this.socket.on('connect_error', (error) =>
      this.log.push({ event: 'refused', payload: error.data }),
    );
    onTestFinished(() => void this.socket.close());
  }

  /** The first such event that no earlier call has returned, waiting for it if need be. */
  next(event: string, matches: (payload) => boolean = () => true) {
    const take = () => {
      const entry = this.log.find(
        (e) => e.event === event && !this.taken.has(e) && matches(e.payload),
      );
      if (!entry) throw new Error(`No ${event} among: ${this.log.map((e) => e.event).join(', ')}`);
      this.taken.add(entry);
      return entry.payload;
    };
    return vi.waitFor(take, { timeout: 20_000, interval: 5 });
  }

  /** `ok`, or the code of the refusal. */
  async send(event: string, ...payload: unknown[]) {
    const answer = await this.socket.timeout(20_000).emitWithAck(event, ...payload);
    return answer.ok ? 'ok' : answer.code;
  }

  /** Every such payload so far. The round trip first lets all that was already sent arrive. */
  async heard(event: string) {
    await this.send('link:ping');
    return this.log.filter((entry) => entry.event === event).map(({ payload }) => payload);
  }
}

export class SeatClient extends Client {
  readonly id: string;
  welcome;

  constructor(
    url: string,
    readonly ticket,
    options = {},
  ) {
    super(url, { auth: { token: ticket.token }, ...options });
    this.id = ticket.seatId;
  }

  async welcomed() {
    this.welcome = await this.next('room:welcome');
    return this;
  }
}
