import {
  MIB,
  PuckroomError,
  type Ack,
  type ClientEvent,
  type ClientPayload,
  type CloseReason,
  type Rate,
} from '@puckroom/protocol';
import { jsonSize } from '../common/json-size';
import { toRefusal } from '../common/refusals';
import { Ledger } from '../files/ledger';
import { TokenBucket } from '../limits/token-bucket';
import { countRefusal } from '../metrics/tally';
import { channels } from '../realtime/channels';
import type { Recipients, SeatIdentity, SeatServer, SeatSocket } from '../realtime/seat-socket';
import { isClientEvent, type EventGuard } from './event-guard';

/** A socket that breaks the rules more often than this is closed. */
export const TOLERATED_BREACHES: Rate = { count: 50, seconds: 10 };

/** How much a socket may send while its welcome waits, as it does when the database has hung. */
export const MAX_EARLY_BYTES = 4 * MIB;

const ALLOWED_WHILE_WAITING = new Set<ClientEvent>(['link:ping', 'seat:leave']);

/** A handler refuses by throwing. One on the relay's path returns nothing, and so awaits nothing. */
export type EventHandlers = {
  [Event in ClientEvent]: (
    from: SeatConnection,
    payload: ClientPayload<Event>,
    acknowledgeEarly?: Acknowledge,
  ) => unknown;
};

type Acknowledge = (answer: Ack) => void;

/** One socket of one seat: takes each event through the guard to its handler, and answers it. */
export class SeatConnection {
  readonly seat: SeatIdentity;
  /** Where this seat's frames go: a host's to the relayed students, a student's to the host. */
  readonly frameRecipients: Recipients;
  readonly ledger: Ledger;
  private readonly members: string;
  private readonly breaches = new TokenBucket(TOLERATED_BREACHES);
  /** What arrives before the welcome waits for it. */
  private early?: (() => void)[] = [];
  private earlyBytes = 0;

  constructor(
    private readonly server: SeatServer,
    readonly socket: SeatSocket,
    private readonly guard: EventGuard,
    private readonly handlers: EventHandlers,
  ) {
    const { roomId, role } = (this.seat = socket.data);
    const recipients = role === 'host' ? channels.relayed(roomId) : channels.host(roomId);
    this.frameRecipients = server.to(recipients).except(channels.behind(roomId));
    this.ledger = new Ledger(socket);
    this.members = channels.members(roomId);
    socket.onAny((event: unknown, ...args: unknown[]) => this.receive(event, args));
  }

  to(channel: string): Recipients {
    return this.server.to(channel);
  }

  /** Call once the socket has had its welcome. */
  open(): void {
    const early = this.early ?? [];
    this.early = undefined;
    for (const handle of early) handle();
  }

  close(reason: CloseReason): void {
    this.socket.emit('seat:closed', { reason });
    this.socket.disconnect(true);
  }

  private receive(event: unknown, args: unknown[]): void {
    if (!this.socket.connected) return;
    const acknowledge = typeof args.at(-1) === 'function' ? (args.pop() as Acknowledge) : undefined;
    try {
      if (!isClientEvent(event)) throw new PuckroomError('not-found', 'There is no such event.');
      const payload = this.guard.check(event, args);
      if (this.early) this.defer(payload, () => this.handle(event, payload, acknowledge));
      else this.handle(event, payload, acknowledge);
    } catch (error) {
      this.refuse(String(event).slice(0, 64), error, acknowledge);
      if (!this.breaches.take()) this.close('flooding');
    }
  }

  private defer(payload: unknown, handle: () => void): void {
    this.earlyBytes += jsonSize(payload) ?? 0;
    // Dropping the transport, unlike closing the seat, makes the client try again.
    if (this.earlyBytes > MAX_EARLY_BYTES) this.socket.conn.close();
    else this.early?.push(handle);
  }

  private handle(event: ClientEvent, payload: unknown, acknowledge?: Acknowledge): void {
    try {
      if (!this.socket.rooms.has(this.members) && !ALLOWED_WHILE_WAITING.has(event)) {
        throw new PuckroomError('forbidden', 'Wait for your teacher to let you in.');
      }
      // The guard parsed the payload with this very event's schema.
      const outcome = this.handlers[event](this, payload as never, acknowledge);
      if (outcome instanceof Promise) {
        outcome.then(
          () => acknowledge?.({ ok: true }),
          (error: unknown) => this.refuse(event, error, acknowledge),
        );
      } else {
        acknowledge?.({ ok: true });
      }
    } catch (error) {
      this.refuse(event, error, acknowledge);
    }
  }

  private refuse(event: string, error: unknown, acknowledge?: Acknowledge): void {
    const body = toRefusal(error).toJSON();
    countRefusal('socket', body.code);
    if (acknowledge) acknowledge({ ok: false, ...body });
    else this.socket.emit('seat:error', { ...body, event });
  }
}
