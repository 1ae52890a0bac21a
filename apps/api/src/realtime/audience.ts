import { WebSocketGateway, WebSocketServer } from '@nestjs/websockets';
import type { CloseReason } from '@puckroom/protocol';
import { channels } from './channels';
import type { Recipients, SeatServer, SeatSocket } from './seat-socket';

/** How services reach the seats of a room, on whichever node their sockets are. */
@WebSocketGateway()
export class Audience {
  @WebSocketServer() private readonly server!: SeatServer;

  everyone(roomId: string): Recipients {
    return this.server.to(channels.everyone(roomId));
  }

  members(roomId: string): Recipients {
    return this.server.to(channels.members(roomId));
  }

  host(roomId: string): Recipients {
    return this.server.to(channels.host(roomId));
  }

  seat(roomId: string, seatId: string): Recipients {
    return this.server.to(channels.seat(roomId, seatId));
  }

  hostAnd(roomId: string, ...seatIds: string[]): Recipients {
    return this.host(roomId).to(seatIds.map((seatId) => channels.seat(roomId, seatId)));
  }

  close(recipients: Recipients, reason: CloseReason): void {
    recipients.emit('seat:closed', { reason });
    recipients.disconnectSockets(true);
  }

  closeSession(sessionId: string): void {
    this.close(this.server.to(channels.session(sessionId)), 'signed-out');
  }

  /** The sockets of this node alone, by their id. */
  get localSockets(): ReadonlyMap<string, SeatSocket> {
    return this.server.sockets.sockets;
  }
}
