import { WebSocketGateway, type OnGatewayInit } from '@nestjs/websockets';
import { logFailure, toRefusal } from '../common/refusals';
import { FileEvents } from '../files/file.events';
import { PresenceService } from '../presence/presence.service';
import { channels } from '../realtime/channels';
import { handshake } from '../realtime/handshake';
import type { SeatServer, SeatSocket } from '../realtime/seat-socket';
import { Allowances } from './allowances';
import { trackBacklog } from './backlog';
import { GameEvents } from './events/game.events';
import { LinkEvents } from './events/link.events';
import { SeatEvents } from './events/seat.events';
import { SignallingEvents } from './events/signalling.events';
import { TreeEvents } from './events/tree.events';
import { SeatAuthenticator } from './seat-authenticator';
import { SeatConnection, type EventHandlers } from './seat-connection';

/**
 * The socket of every seat. Events go through one table of handlers and not `@SubscribeMessage`,
 * whose chain of observables and promises for each message would cost more than relaying it.
 */
@WebSocketGateway()
export class SeatGateway implements OnGatewayInit {
  private readonly handlers: EventHandlers;

  constructor(
    private readonly authenticator: SeatAuthenticator,
    private readonly allowances: Allowances,
    private readonly presence: PresenceService,

    files: FileEvents,
    game: GameEvents,
    link: LinkEvents,
    seat: SeatEvents,
    signalling: SignallingEvents,
    tree: TreeEvents,
  ) {
    this.handlers = {
      ...files.handlers,
      ...game.handlers,
      ...link.handlers,
      ...seat.handlers,
      ...signalling.handlers,
      ...tree.handlers,
    };
  }

  afterInit(server: SeatServer): void {
    server.use(
      handshake(async (socket: SeatSocket) => {
        socket.data = await this.authenticator.identify(socket);
      }),
    );
    server.on('connection', (socket) => void this.connect(server, socket));
  }

  private async connect(server: SeatServer, socket: SeatSocket): Promise<void> {
    const connection = new SeatConnection(
      server,
      socket,
      this.allowances.acquire(socket.data),
      this.handlers,
    );
    trackBacklog(socket);
    if (socket.data.sessionId) void socket.join(channels.session(socket.data.sessionId));
    socket.once('disconnecting', () => {
      this.allowances.release(socket.data);
      this.presence.depart(socket).catch(logFailure);
    });

    try {
      await this.presence.arrive(socket);
      if (socket.connected) connection.open();
    } catch (error) {
      // Dropping the transport, unlike closing the seat, makes the client try again.
      if (toRefusal(error).status >= 500) socket.conn.close();
      else connection.close('seat-ended');
    }
  }
}
