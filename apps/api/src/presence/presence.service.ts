import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { liveSession } from '../auth/sessions.service';
import { Cluster } from '../cluster/cluster';
import { append } from '../common/groups';
import { Repeating } from '../common/repeating';
import { SECOND_MS } from '../common/time';
import { Database } from '../database/database';
import type { Seat } from '../generated/prisma/client';
import { Audience } from '../realtime/audience';
import { admittedChannels, channels } from '../realtime/channels';
import type { SeatSocket } from '../realtime/seat-socket';
import { isRoomGone, RoomTurns, type Turn } from '../rooms/room-turns';
import { disconnectedAt, SeatStore } from '../seats/seat-store';
import { Welcomes } from '../seats/welcomes';
import { TreeService } from '../tree/tree.service';
import { ThisNode } from './this-node';

const RECONCILE_EVERY_MS = 5 * SECOND_MS;

/** Keeps the record of who is connected true, also when a node or the database has been away. */
@Injectable()
export class PresenceService implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly reconciling = new Repeating(RECONCILE_EVERY_MS, () => this.reconcile());
  private isStopping = false;

  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly seats: SeatStore,
    private readonly welcomes: Welcomes,
    private readonly audience: Audience,
    private readonly node: ThisNode,
    private readonly cluster: Cluster,
    private readonly trees: TreeService,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    await this.reconcile();
    this.reconciling.start();
  }

  onModuleDestroy(): Promise<void> {
    this.isStopping = true;
    return this.reconciling.stop();
  }

  /** Gives the seat to this socket, in place of any other, and welcomes it. */
  arrive(socket: SeatSocket): Promise<void> {
    const { roomId, seatId } = socket.data;
    return this.turns.take(roomId, async (turn) => {
      if (!socket.connected) return;
      // Checked again, because the seat may have ended or changed hands since the handshake.
      const before = await this.seats.own(turn, heldBy(socket));
      this.cluster.announceArrival(roomId);

      turn.announce(() =>
        this.audience.close(this.audience.seat(roomId, seatId).except(socket.id), 'replaced'),
      );
      const now = new Date();
      const seat = await this.seats.update(turn, seatId, {
        ...disconnectedAt(before, now),
        socketId: socket.id,
        nodeId: this.node.id,
        connectedAt: now,
        lastSeenAt: now,
      });
      await this.welcome(turn, socket, seat);
    });
  }

  /** For a socket that may have missed events. If it has lost its seat, it learns why on coming back. */
  async welcomeAgain(socket: SeatSocket): Promise<void> {
    try {
      await this.turns.take(socket.data.roomId, async (turn) => {
        const [seat] = await this.seats.all(turn, { ...heldBy(socket), socketId: socket.id });
        if (seat) await this.welcome(turn, socket, seat);
        else socket.conn.close();
      });
    } catch (error) {
      if (!isRoomGone(error)) throw error;
      socket.conn.close();
    }
  }

  /** Call it while the socket is in its channels. A node that is stopping leaves it to the next. */
  async depart(socket: SeatSocket): Promise<void> {
    if (this.isStopping) return;
    const wasInTree = socket.rooms.has(channels.inTree(socket.data.roomId));
    await this.disconnect(socket.data.roomId, [socket.id], new Date());
    if (wasInTree) await this.trees.closeGap(socket.data);
  }

  async reconcile(): Promise<void> {
    await this.node.showAlive();
    // Without waiting for rows that a turn holds: two writers of many rows could deadlock.
    await this.db.$executeRaw`
      UPDATE "Seat" SET "lastSeenAt" = ${new Date()} WHERE id IN (
        SELECT id FROM "Seat" WHERE "nodeId" = ${this.node.id} FOR NO KEY UPDATE SKIP LOCKED)`;

    const welcomed = [...this.audience.localSockets.values()].filter((socket) =>
      socket.rooms.has(channels.everyone(socket.data.roomId)),
    );
    const living = await this.node.livingNodeIds();
    // In one query, as this reads a row for every student and the relay waits meanwhile.
    const recorded = await this.db.$queryRaw<{ socketId: string | null; roomId: string | null }[]>`
      SELECT "socketId", "roomId" FROM "Seat" JOIN "Lesson" ON "Lesson".id = "lessonId"
      WHERE "nodeId" IS NOT NULL AND ("nodeId" = ${this.node.id} OR "nodeId" <> ALL(${living}::int[]))`;

    const recordedIds = new Set(recorded.map(({ socketId }) => socketId));
    const writtenOff = welcomed.filter(({ id }) => !recordedIds.has(id));
    await Promise.all(writtenOff.map((socket) => this.drop(socket)));

    const goneByRoom = new Map<string, string[]>();
    for (const { socketId, roomId } of recorded) {
      if (!socketId || !roomId || this.audience.localSockets.has(socketId)) continue;
      append(goneByRoom, roomId, socketId);
    }
    await Promise.all([...goneByRoom].map(([roomId, ids]) => this.writeOff(roomId, ids)));
  }

  /** For sockets whose departure no node recorded. */
  private async writeOff(roomId: string, socketIds: string[]): Promise<void> {
    await this.disconnect(roomId, socketIds);
    const host = await this.db.seat.findFirst({
      where: { role: 'host', lesson: { currentIn: { id: roomId }, tree: { isNot: null } } },
    });
    if (!host) return;
    await this.trees.closeGap({
      roomId,
      lessonId: host.lessonId,
      hostId: host.id,
      seatId: host.id,
    });
  }

  private async welcome(turn: Turn, socket: SeatSocket, seat: Seat): Promise<void> {
    const { roomId, seatId, role } = socket.data;
    const sendWelcome = await this.welcomes.prepare(turn, seat);
    turn.announce(() => {
      if (!socket.connected) return;
      void socket.join([channels.everyone(roomId), channels.seat(roomId, seatId)]);
      if (role === 'host') void socket.join([channels.members(roomId), channels.host(roomId)]);
      else if (!seat.waiting) void socket.join(admittedChannels(roomId, seatId));
      sendWelcome();
    });
  }

  /**
   * For a socket that another node wrote off: its client comes back for a fresh welcome. It takes a
   * turn, so that a socket which is just being closed for a reason is told that reason first.
   */
  private drop(socket: SeatSocket): Promise<void> {
    return this.turns
      .take(socket.data.roomId, () => Promise.resolve())
      .finally(() => socket.conn.close());
  }

  /** Without a time, each seat is taken to have gone when it was last seen. */
  private disconnect(roomId: string, socketIds: string[], at?: Date): Promise<void> {
    return this.turns.take(roomId, async (turn) => {
      for (const seat of await this.seats.all(turn, { socketId: { in: socketIds } })) {
        await this.seats.update(turn, seat.id, disconnectedAt(seat, at ?? seat.lastSeenAt));
      }
    });
  }
}

/** Finds the socket's seat, if its token, and a host's session, are still good. */
function heldBy({ data: { seatId, tokenHash, role } }: SeatSocket) {
  return { id: seatId, tokenHash, session: role === 'host' ? liveSession() : undefined };
}
