import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { PuckroomError, type Policy } from '@puckroom/protocol';
import { Cluster } from '../cluster/cluster';
import { Database, type Transaction } from '../database/database';
import type { Prisma, Room } from '../generated/prisma/client';
import { toPolicy } from '../policy/policy';

const MAX_WAITING_TURNS = 5000;

/** Sole use of one room, for one transaction. */
export interface Turn {
  db: Transaction;
  /** Whoever changes the room's row puts the new one here. */
  room: Room;
  /** The school's, as it was when the turn asked for the room. */
  policy: Policy;
  /** Runs once the transaction has committed, and before the room's next turn begins. */
  announce: (tell: () => void) => void;
}

/**
 * Everything that changes a room, or reads the whole of it for a welcome, takes a turn. So two
 * students cannot both get the last place, and sockets hear of changes in the order they happened.
 *
 * The lock on the room's row is what excludes other nodes. The queue in this process keeps a busy
 * room from filling the connection pool with transactions that only wait.
 */
@Injectable()
export class RoomTurns implements BeforeApplicationShutdown {
  private readonly queues = new Map<string, { last: Promise<unknown>; length: number }>();

  constructor(
    private readonly db: Database,
    private readonly cluster: Cluster,
  ) {}

  /** Never call this from within a turn: pass the turn on. */
  async take<Result>(roomId: string, work: (turn: Turn) => Promise<Result>): Promise<Result> {
    const queue = this.queues.get(roomId) ?? { last: Promise.resolve(), length: 0 };
    if (queue.length >= MAX_WAITING_TURNS) throw new PuckroomError('unavailable');
    this.queues.set(roomId, queue);
    queue.length += 1;

    const result = queue.last.then(() => this.run(roomId, work));
    queue.last = result.catch(() => undefined);
    try {
      return await result;
    } finally {
      queue.length -= 1;
      if (queue.length === 0) this.queues.delete(roomId);
    }
  }

  /** A turn in each such room, one after another. A room that is deleted meanwhile is passed over. */
  async takeEach(where: Prisma.RoomWhereInput, work: (turn: Turn) => Promise<void>): Promise<void> {
    for (const { id } of await this.db.room.findMany({ where, select: { id: true } })) {
      await this.take(id, work).catch((error: unknown) => {
        if (!isRoomGone(error)) throw error;
      });
    }
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all([...this.queues.values()].map(({ last }) => last));
  }

  private async run<Result>(roomId: string, work: (turn: Turn) => Promise<Result>) {
    const announcements: (() => void)[] = [];
    const result = await this.db.$transaction(async (db) => {
      const [row] = await db.$queryRaw<(Room & { rules: unknown })[]>`
        SELECT *, (SELECT rules FROM "Policy") FROM "Room"
        WHERE id = ${roomId}::uuid FOR NO KEY UPDATE`;
      if (!row) throw new PuckroomError('not-found');
      const { rules, ...room } = row;
      const policy = toPolicy(rules);
      await this.cluster.locate(db, room);
      return work({ db, room, policy, announce: (tell) => announcements.push(tell) });
    });
    for (const tell of announcements) tell();
    return result;
  }
}

/** Whether a turn failed because its room has been deleted. */
export function isRoomGone(error: unknown): boolean {
  return error instanceof PuckroomError && error.code === 'not-found';
}
