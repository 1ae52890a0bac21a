import { Injectable } from '@nestjs/common';
import { handshakeSchema, PuckroomError, type ErrorCode } from '@puckroom/protocol';
import { liveSession } from '../auth/sessions.service';
import { hashToken } from '../common/tokens';
import { Database } from '../database/database';
import type { SeatEnding } from '../generated/prisma/client';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import { TokenGate } from '../limits/token-gate';
import type { SeatIdentity, SeatSocket } from '../realtime/seat-socket';

const REFUSAL: Record<SeatEnding, ErrorCode> = {
  left: 'seat-not-found',
  removed: 'seat-not-found',
  displaced: 'seat-not-found',
  banned: 'banned',
  lessonEnded: 'seat-not-found',
};

interface SeatRow extends Omit<SeatIdentity, 'tokenHash'> {
  ending: SeatEnding | null;
  /** Null, like the room's other columns, once the room has been deleted. */
  closed: boolean | null;
}

@Injectable()
export class SeatAuthenticator {
  private readonly connections: RateLimit;

  constructor(
    private readonly db: Database,
    private readonly gate: TokenGate,
    limits: RateLimits,
  ) {
    this.connections = limits.create('seat-connections', { count: 30, seconds: 10 });
  }

  /** The token alone decides. The `room` in the query only helps a proxy to route. */
  async identify({ handshake, request }: SeatSocket): Promise<SeatIdentity> {
    const { data } = handshakeSchema.safeParse(handshake.auth);
    if (!data) throw new PuckroomError('seat-not-found');
    const tokenHash = hashToken(data.token);
    return this.gate.pass(request, tokenHash, () => this.holderOf(tokenHash));
  }

  private async holderOf(tokenHash: string): Promise<SeatIdentity> {
    // One query, where Prisma would make one for each table: a whole school connects at once.
    const [seat] = await this.db.$queryRaw<SeatRow[]>`
      SELECT seat.id AS "seatId", seat.role, seat."sessionId", seat."lessonId", seat.ending,
        host.id AS "hostId", room.id AS "roomId", room."teacherId", room.closed
      FROM "Seat" seat
        JOIN "Seat" host ON host."lessonId" = seat."lessonId" AND host.role = 'host'
        JOIN "Lesson" lesson ON lesson.id = seat."lessonId"
        LEFT JOIN "Room" room ON room.id = lesson."roomId"
      WHERE seat."tokenHash" = ${tokenHash}`;
    if (!seat) throw new PuckroomError('seat-not-found');

    const { ending, closed, ...identity } = seat;
    if (closed !== false) throw new PuckroomError('room-closed');
    if (ending) throw new PuckroomError(REFUSAL[ending]);
    if (seat.role === 'host' && !(await this.isSignedIn(seat.sessionId))) {
      throw new PuckroomError('signed-out');
    }
    await this.connections.enforce(seat.seatId);
    return { ...identity, tokenHash };
  }

  private async isSignedIn(id: string | null): Promise<boolean> {
    return id !== null && (await this.db.session.count({ where: { id, ...liveSession() } })) > 0;
  }
}
