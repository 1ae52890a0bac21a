import { Injectable } from '@nestjs/common';
import { PuckroomError, type CloseReason } from '@puckroom/protocol';
import type { Prisma, Seat, SeatEnding } from '../generated/prisma/client';
import { Audience } from '../realtime/audience';
import { StaffNotices } from '../realtime/staff-notices';
import type { Turn } from '../rooms/room-turns';
import { toMember, toSeat } from './seat-views';

type OwnEnding = Exclude<SeatEnding, 'lessonEnded'>;

const CLOSE_REASON: Record<OwnEnding, CloseReason> = {
  left: 'left',
  removed: 'removed',
  banned: 'banned',
  displaced: 'seat-ended',
};

/** A change to any of these is news to classmates. */
const SEEN_BY_CLASSMATES = ['name', 'team', 'socketId', 'waiting'];

/** The change that ends a seat's connection, and adds its length to the time present. */
export function disconnectedAt(seat: Seat, at: Date) {
  if (!seat.connectedAt) return {};
  const stayMs = seat.waiting ? 0 : Math.max(0, at.getTime() - seat.connectedAt.getTime());
  return {
    socketId: null,
    nodeId: null,
    connectedAt: null,
    path: null,
    rttMs: null,
    lastSeenAt: at,
    presentMs: seat.presentMs + stayMs,
  };
}

/** Reads and writes the live seats of a room, and tells those who should know of each change. */
@Injectable()
export class SeatStore {
  constructor(
    private readonly audience: Audience,
    private readonly staff: StaffNotices,
  ) {}

  async all({ db, room }: Turn, where: Prisma.SeatWhereInput = {}): Promise<Seat[]> {
    if (!room.lessonId) return [];
    return db.seat.findMany({
      where: { ...where, lessonId: room.lessonId, endedAt: null },
      orderBy: { slot: 'asc' },
    });
  }

  /** The seat that is asking for something. */
  async own(turn: Turn, where: Prisma.SeatWhereInput): Promise<Seat> {
    const [seat] = await this.all(turn, where);
    if (!seat) throw new PuckroomError('seat-not-found');
    return seat;
  }

  /** A seat that the teacher has named. */
  async student(turn: Turn, id: string): Promise<Seat> {
    const [seat] = await this.all(turn, { id, role: 'student' });
    if (!seat) throw new PuckroomError('not-found', 'That student is no longer in the room.');
    return seat;
  }

  async create(turn: Turn, data: Prisma.SeatUncheckedCreateInput): Promise<Seat> {
    const seat = await turn.db.seat.create({ data });
    turn.announce(() => {
      this.tell(turn, seat, false);
      // Classmates hear of it when it connects.
      if (!seat.waiting) this.audience.host(turn.room.id).emit('member:update', toMember(seat));
    });
    return seat;
  }

  async update(turn: Turn, id: string, data: Prisma.SeatUncheckedUpdateInput): Promise<Seat> {
    const seat = await turn.db.seat.update({ where: { id }, data });
    turn.announce(() =>
      this.tell(
        turn,
        seat,
        SEEN_BY_CLASSMATES.some((field) => field in data),
      ),
    );
    return seat;
  }

  /** A new token for a seat, whose earlier holder is shut out. */
  handOver(turn: Turn, seat: Seat, data: Prisma.SeatUncheckedUpdateInput): Promise<Seat> {
    turn.announce(() => this.audience.close(this.audience.seat(turn.room.id, seat.id), 'replaced'));
    const now = new Date();
    return this.update(turn, seat.id, { ...disconnectedAt(seat, now), lastSeenAt: now, ...data });
  }

  async end({ db, room, announce }: Turn, seat: Seat, ending: OwnEnding): Promise<void> {
    const endedAt = new Date();
    await db.seat.update({
      where: { id: seat.id },
      data: { ...disconnectedAt(seat, endedAt), endedAt, ending },
    });
    announce(() => {
      this.audience.close(this.audience.seat(room.id, seat.id), CLOSE_REASON[ending]);
      const knew = seat.waiting ? this.audience.host(room.id) : this.audience.members(room.id);
      knew.emit('member:gone', { seatId: seat.id });
      this.staff.changed(room, 'room', 'seats');
    });
  }

  private tell({ room }: Turn, seat: Seat, isNewsToClassmates: boolean): void {
    this.audience.hostAnd(room.id, seat.id).emit('seat:update', toSeat(seat));
    this.staff.changed(room, 'seats');
    if (!isNewsToClassmates || seat.waiting) return;
    this.audience.members(room.id).emit('member:update', toMember(seat));
    this.staff.changed(room, 'room');
  }
}
