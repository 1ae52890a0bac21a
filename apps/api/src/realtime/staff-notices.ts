import type { OnModuleDestroy } from '@nestjs/common';
import { WebSocketGateway, WebSocketServer } from '@nestjs/websockets';
import { STAFF_NAMESPACE, type RoomTopic, type StaffEvents } from '@puckroom/protocol';
import type { DefaultEventsMap, Namespace } from 'socket.io';
import { channels } from './channels';

/** Each notice makes pages ask again, so a class joining at once must not send one for each seat. */
const COALESCE_MS = 200;

/** Tells a room's teacher, and the administrators, what has changed in it. */
@WebSocketGateway({ namespace: STAFF_NAMESPACE })
export class StaffNotices implements OnModuleDestroy {
  @WebSocketServer() private readonly namespace!: Namespace<DefaultEventsMap, StaffEvents>;
  private readonly pending = new Map<string, { teacherId: string; topics: Set<RoomTopic> }>();
  private timer?: NodeJS.Timeout;

  changed({ id, teacherId }: { id: string; teacherId: string }, ...topics: RoomTopic[]): void {
    const earlier = this.pending.get(id)?.topics ?? [];
    this.pending.set(id, { teacherId, topics: new Set([...earlier, ...topics]) });
    this.timer ??= setTimeout(() => this.flush(), COALESCE_MS).unref();
  }

  closeSession(sessionId: string): void {
    this.namespace.in(channels.session(sessionId)).disconnectSockets();
  }

  /** For pages that may have missed a notice: they come back, and then ask for everything again. */
  reconnectAll(): void {
    for (const socket of this.namespace.sockets.values()) socket.conn.close();
  }

  onModuleDestroy(): void {
    clearTimeout(this.timer);
  }

  private flush(): void {
    for (const [roomId, { teacherId, topics }] of this.pending) {
      this.namespace
        .to([channels.teacher(teacherId), channels.admins])
        .emit('room:changed', { roomId, topics: [...topics] });
    }
    this.pending.clear();
    this.timer = undefined;
  }
}
