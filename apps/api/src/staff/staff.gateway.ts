import { WebSocketGateway, type OnGatewayInit } from '@nestjs/websockets';
import { PuckroomError, STAFF_NAMESPACE } from '@puckroom/protocol';
import type { Namespace, Socket } from 'socket.io';
import { SessionsService } from '../auth/sessions.service';
import { channels } from '../realtime/channels';
import { handshake } from '../realtime/handshake';

/** Each open tab has one. */
export const SOCKETS_PER_SESSION = 50;

/** Lets teachers and administrators in to hear the notices of `StaffNotices`. */
@WebSocketGateway({ namespace: STAFF_NAMESPACE })
export class StaffGateway implements OnGatewayInit {
  constructor(private readonly sessions: SessionsService) {}

  afterInit(namespace: Namespace): void {
    namespace.use(handshake((socket: Socket) => this.admit(socket)));
  }

  private async admit(socket: Socket): Promise<void> {
    const { id, role, sessionId } = await this.sessions.authenticate(socket.request);
    const open = socket.nsp.adapter.rooms.get(channels.session(sessionId))?.size ?? 0;
    if (open >= SOCKETS_PER_SESSION) throw new PuckroomError('rate-limited');
    const rooms = role === 'admin' ? channels.admins : channels.teacher(id);
    await socket.join([rooms, channels.session(sessionId)]);
    // This namespace takes no events, so no page of ours sends one.
    socket.onAny(() => socket.disconnect(true));
  }
}
