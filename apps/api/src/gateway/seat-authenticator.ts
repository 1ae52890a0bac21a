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
    const seat = await this.db.seat.findUnique({
      where: { tokenHash },
      include: {
        session: { where: liveSession(), select: { id: true } },
        lesson: {
          select: { room: true, seats: { where: { role: 'host' }, select: { id: true } } },
        },
      },
    });
    const [host] = seat?.lesson.seats ?? [];
    if (!seat || !host) throw new PuckroomError('seat-not-found');

    const { id: seatId, role, sessionId, lessonId, ending, lesson } = seat;
    if (!lesson.room || lesson.room.closed) throw new PuckroomError('room-closed');
    if (ending) throw new PuckroomError(REFUSAL[ending]);
    if (role === 'host' && !seat.session) throw new PuckroomError('signed-out');
    await this.connections.enforce(seatId);

    const { id: roomId, teacherId } = lesson.room;
    return { seatId, role, tokenHash, sessionId, roomId, lessonId, teacherId, hostId: host.id };
  }
}
