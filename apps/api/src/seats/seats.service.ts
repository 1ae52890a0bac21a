import { Injectable } from '@nestjs/common';
import {
  PuckroomError,
  type Ban,
  type SeatDetail,
  type SeatTicket,
  type UpdateSeatRequest,
} from '@puckroom/protocol';
import type { Caller } from '../auth/access';
import { hashToken, newToken } from '../common/tokens';
import { Database } from '../database/database';
import type { Prisma, Seat } from '../generated/prisma/client';
import { LessonsService } from '../lessons/lessons.service';
import { TokenGate } from '../limits/token-gate';
import { classNames } from '../names/class-names';
import { nameKey } from '../names/name-key';
import { assertFree, legibleName } from '../names/typed-names';
import { RoomTurns, type Turn } from '../rooms/room-turns';
import { AdmissionService } from './admission.service';
import { SeatStore } from './seat-store';
import { toSeatDetail } from './seat-views';
import { dealTeams, teamForNewcomer } from './teams';

/** What a teacher does with the seats of a room. */
@Injectable()
export class SeatsService {
  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly lessons: LessonsService,
    private readonly seats: SeatStore,
    private readonly admission: AdmissionService,
    private readonly gate: TokenGate,
  ) {}

  async list(roomId: string): Promise<SeatDetail[]> {
    const seats = await this.db.seat.findMany({
      where: { lesson: { currentIn: { id: roomId } }, endedAt: null },
      orderBy: { slot: 'asc' },
    });
    return seats.map(toSeatDetail);
  }

  takeHostSeat(roomId: string, { name, sessionId }: Caller): Promise<SeatTicket> {
    return this.turns.take(roomId, async (turn) => {
      await this.lessons.current(turn);
      const seat = await this.seats.own(turn, { role: 'host' });
      const token = newToken();
      const holder = { name, nameKey: nameKey(name), sessionId, tokenHash: hashToken(token) };
      await this.seats.handOver(turn, seat, holder);
      this.gate.expect(holder.tokenHash);
      return { seatId: seat.id, token };
    });
  }

  update(roomId: string, seatId: string, request: UpdateSeatRequest): Promise<SeatDetail> {
    const { name, waiting, ...flags } = request;
    return this.turns.take(roomId, async (turn) => {
      const before = await this.seats.student(turn, seatId);
      const seat = await this.seats.update(turn, seatId, {
        ...(await this.teamChange(turn, before, flags.spectator)),
        ...(name === undefined ? {} : await this.renaming(turn, before, name)),
        ...flags,
      });
      const letIn = waiting === false && seat.waiting;
      return toSeatDetail(letIn ? await this.admission.admit(turn, seat) : seat);
    });
  }

  end(roomId: string, seatId: string, ending: 'removed' | 'banned'): Promise<void> {
    return this.turns.take(roomId, async (turn) =>
      this.seats.end(turn, await this.seats.student(turn, seatId), ending),
    );
  }

  async listBans(roomId: string): Promise<Ban[]> {
    const seats = await this.db.seat.findMany({
      where: bannedFrom(roomId),
      orderBy: { endedAt: 'desc' },
    });
    return seats.map(({ id, name }) => ({ seatId: id, name }));
  }

  /** The seat stays ended, as after a removal. */
  async liftBan(roomId: string, id: string): Promise<void> {
    const { count } = await this.db.seat.updateMany({
      where: { id, ...bannedFrom(roomId) },
      data: { ending: 'removed' },
    });
    if (count === 0) throw new PuckroomError('not-found', 'That student is not banned.');
  }

  admitWaiting(roomId: string): Promise<void> {
    return this.turns.take(roomId, (turn) => this.admission.admitWaiting(turn));
  }

  formTeams(roomId: string, count: number): Promise<void> {
    return this.turns.take(roomId, async (turn) => {
      const id = await this.lessons.current(turn);
      await turn.db.lesson.update({ where: { id }, data: { teamCount: count } });
      const students = await this.seats.all(turn, { role: 'student' });
      const teams = dealTeams(students, count);
      for (const student of students) {
        const team = teams.get(student.id) ?? null;
        if (team !== student.team) await this.seats.update(turn, student.id, { team });
      }
    });
  }

  /** A spectator leaves their team, and joins the smallest on coming back. */
  private async teamChange(turn: Turn, seat: Seat, spectator = seat.spectator) {
    if (spectator === seat.spectator || seat.waiting) return {};
    return { team: spectator ? null : await teamForNewcomer(turn, seat.lessonId) };
  }

  /** A teacher's choice is not filtered. A name from the class list counts for attendance. */
  private async renaming(turn: Turn, seat: Seat, typed: string) {
    const name = legibleName(typed);
    const key = nameKey(name);
    const others = await this.seats.all(turn, { id: { not: seat.id } });
    assertFree(name, new Set(others.map((other) => other.nameKey)));
    const listed = (await classNames(turn.db, turn.room.classId)).get(key);
    return { name, nameKey: key, studentId: listed?.studentId ?? seat.studentId };
  }
}

function bannedFrom(roomId: string): Prisma.SeatWhereInput {
  return { lesson: { currentIn: { id: roomId } }, ending: 'banned' };
}
