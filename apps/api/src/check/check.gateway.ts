import { WebSocketGateway, type OnGatewayInit } from '@nestjs/websockets';
import {
  CHECK_LIMITS,
  CHECK_NAMESPACE,
  checkHandshakeSchema,
  checkSignalSchema,
  PuckroomError,
} from '@puckroom/protocol';
import type { Namespace, Socket } from 'socket.io';
import { Site } from '../http/site';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import { handshake } from '../realtime/handshake';

/** One for each socket path, and one to meet a second device. */
const SOCKETS_PER_CHECK = 3;

/** Answers the pings of `/check/`, and passes signals between two devices that try the direct path. */
@WebSocketGateway({ namespace: CHECK_NAMESPACE })
export class CheckGateway implements OnGatewayInit {
  private readonly sockets: RateLimit;

  constructor(
    private readonly site: Site,
    limits: RateLimits,
  ) {
    const { count, seconds } = CHECK_LIMITS.checks;
    this.sockets = limits.create('check-sockets', { count: count * SOCKETS_PER_CHECK, seconds });
  }

  afterInit(namespace: Namespace): void {
    namespace.use(handshake((socket: Socket) => this.admit(socket)));
    namespace.on('connection', (socket) => this.serve(socket));
  }

  private async admit(socket: Socket): Promise<void> {
    await this.sockets.enforce(this.site.clientNetwork(socket.request));
    if (!checkHandshakeSchema.safeParse(socket.handshake.auth).success) {
      throw new PuckroomError('invalid-payload');
    }
  }

  private serve(socket: Socket): void {
    const { pair } = checkHandshakeSchema.parse(socket.handshake.auth);
    if (pair) void socket.join(pair);

    const timer = setTimeout(() => socket.disconnect(true), CHECK_LIMITS.socketLifetimeMs);
    socket.once('disconnect', () => clearTimeout(timer));

    let messagesLeft: number = CHECK_LIMITS.messagesPerSocket;
    socket.onAny((event: unknown, payload: unknown) => {
      messagesLeft -= 1;
      const signal = event === 'check:signal' ? checkSignalSchema.safeParse(payload).data : null;
      if (messagesLeft < 0) socket.disconnect(true);
      else if (event === 'check:ping' && isAck(payload)) payload();
      else if (pair && signal) socket.to(pair).emit('check:signal', signal);
      else socket.disconnect(true);
    });
  }
}

const isAck = (value: unknown): value is () => void => typeof value === 'function';
