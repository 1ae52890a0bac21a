import {
  isErrorBody,
  PuckroomError,
  type Ack,
  type ClientEvent,
  type ClientPayload,
  type ClientToServerEvents,
  type CloseReason,
  type ErrorCode,
  type ServerToClientEvents,
  type SocketPath,
} from '@puckroom/protocol';
import { createNanoEvents, type Unsubscribe } from 'nanoevents';
import { io, type Socket } from 'socket.io-client';

export interface SeatAddress {
  /** The server's origin. */
  url: string;
  /** The room's code, by which an edge keeps a room's sockets on one node. */
  code: string;
  token: string;
  /** By default polling, which every proxy passes, and then WebSocket if it works. */
  transports?: SocketPath[];
}

const ACK_TIMEOUT_MS = 10_000;
const RETRY_MS = 1_000;
const MAX_RECONNECT_DELAY_MS = 2_000;

/** Refusals that say nothing about the seat or the message, so the same attempt may yet succeed. */
const PASSING: ReadonlySet<ErrorCode> = new Set(['unavailable', 'internal']);

/** Refusals of a handshake that no later attempt gets past. */
const FINAL: Partial<Record<ErrorCode, CloseReason>> = {
  'room-closed': 'room-closed',
  banned: 'banned',
  'signed-out': 'signed-out',
  'seat-not-found': 'seat-ended',
};

/** A seat's socket to the server. It reconnects by itself until the seat is closed. */
export class SeatSocket {
  readonly io: Socket<ServerToClientEvents, ClientToServerEvents>;
  private readonly events = createNanoEvents<{ closed: (reason: CloseReason | null) => void }>();
  private readonly lastInLine = new Map<ClientEvent, Promise<void>>();
  private closed = false;

  constructor({ url, code, token, transports = ['polling', 'websocket'] }: SeatAddress) {
    this.io = io(url, {
      auth: { token },
      query: { room: code },
      transports,
      forceNew: true,
      reconnectionDelay: RETRY_MS / 2,
      reconnectionDelayMax: MAX_RECONNECT_DELAY_MS,
    });
    this.io.on('seat:closed', ({ reason }) => this.close(reason));
    this.io.on('disconnect', () => this.reconnectIfGivenUp());
    this.io.on('connect_error', (error) => {
      const refusal = 'data' in error && isErrorBody(error.data) ? error.data.code : null;
      const reason = refusal && FINAL[refusal];
      if (reason) this.close(reason);
      else this.reconnectIfGivenUp();
    });
  }

  get path(): SocketPath {
    return this.io.io.engine.transport.name === 'websocket' ? 'websocket' : 'polling';
  }

  /** Binary that was sent but has not left this device. */
  get bufferedBytes(): number {
    const { transport, writeBuffer } = this.io.io.engine;
    // Engine.IO counts a packet as written once the WebSocket has it, however full that is.
    const { ws } = transport as { ws?: { bufferedAmount: number } | null };
    return writeBuffer.reduce(
      (sum, { data }) => sum + (ArrayBuffer.isView(data) ? data.byteLength : 0),
      ws?.bufferedAmount ?? 0,
    );
  }

  /** The reason is null when this side closed the socket. */
  onClosed(listener: (reason: CloseReason | null) => void): Unsubscribe {
    return this.events.on('closed', listener);
  }

  /** Sends now or never: socket.io would otherwise replay a backlog after a drop. */
  send<Event extends ClientEvent>(event: Event, payload: ClientPayload<Event>): void {
    if (this.io.connected) this.untyped.emit<string>(event, payload);
  }

  /** Sends once, and settles with the server's answer. */
  async request<Event extends ClientEvent>(
    event: Event,
    payload: ClientPayload<Event>,
  ): Promise<void> {
    if (!this.io.connected) throw new PuckroomError('unavailable');
    const ack = (await this.untyped
      .timeout(ACK_TIMEOUT_MS)
      .emitWithAck(event, payload)
      .catch(() => {
        throw new PuckroomError('unavailable');
      })) as Ack;
    if (!ack.ok) throw PuckroomError.from(ack);
  }

  /**
   * Sends until the server accepts or refuses, so the event must be safe to repeat. Those that have
   * to wait do so in line: all trying at once would use up the seat's rate, and be refused for it.
   */
  async deliver<Event extends ClientEvent>(
    event: Event,
    payload: ClientPayload<Event>,
  ): Promise<void> {
    if (!this.lastInLine.has(event)) {
      try {
        await this.request(event, payload);
        return;
      } catch (error) {
        if (!isPassing(error)) throw error;
      }
    }
    const repeat = () => this.repeat(event, payload);
    const delivery = (this.lastInLine.get(event) ?? pause()).then(repeat, repeat);
    this.lastInLine.set(event, delivery);
    try {
      await delivery;
    } finally {
      if (this.lastInLine.get(event) === delivery) this.lastInLine.delete(event);
    }
  }

  close(reason: CloseReason | null = null): void {
    if (this.closed) return;
    this.closed = true;
    this.events.emit('closed', reason);
    this.io.disconnect();
  }

  /** socket.io's overloads cannot follow a generic event name. The callers' signatures check it. */
  private get untyped(): Socket {
    return this.io;
  }

  private async repeat<Event extends ClientEvent>(event: Event, payload: ClientPayload<Event>) {
    for (;;) {
      try {
        await this.request(event, payload);
        return;
      } catch (error) {
        const wasTooSoon = error instanceof PuckroomError && error.code === 'rate-limited';
        if (this.closed || !(wasTooSoon || isPassing(error))) throw error;
        await pause();
      }
    }
  }

  /** socket.io stops retrying once the server has refused or ended a connection. */
  private reconnectIfGivenUp(): void {
    if (this.closed || this.io.active) return;
    setTimeout(() => {
      if (!this.closed) this.io.connect();
    }, RETRY_MS);
  }
}

export function isPassing(error: unknown): boolean {
  return error instanceof PuckroomError && PASSING.has(error.code);
}

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, RETRY_MS));
}
