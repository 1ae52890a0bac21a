import { Injectable } from '@nestjs/common';
import { PuckroomError, type Joined, type JoinRequest, type Lookup } from '@puckroom/protocol';
import { ago, MINUTE_MS } from '../common/time';
import { hashToken, newToken } from '../common/tokens';
import { Database } from '../database/database';
import type { Room } from '../generated/prisma/client';
import { LessonsService } from '../lessons/lessons.service';
import type { GuessBrake } from '../limits/guess-brake';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import { classNames } from '../names/class-names';
import { nameKey } from '../names/name-key';
import { readPolicy } from '../policy/policy';
import { RoomTurns, type Turn } from '../rooms/room-turns';
import { capacityOf, settingsOf } from '../rooms/room-views';
import { SeatStore } from '../seats/seat-store';
import { teamForNewcomer } from '../seats/teams';
import { chooseName, freeClassNames } from './choose-name';
import { readRoll, type Roll } from './roll';

/** In a full room, a seat that has been away for this long makes way for a newcomer. */
export const DISPLACE_AFTER_MS = 5 * MINUTE_MS;

export interface Visitor {
  network: string;
  device: string;
}

@Injectable()
export class JoinService {
  private readonly brake: GuessBrake;
  private readonly joinsPerRoom: RateLimit;

  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly lessons: LessonsService,
    private readonly seats: SeatStore,
    limits: RateLimits,
  ) {
    this.joinsPerRoom = limits.create('room-joins', { count: 1500, seconds: 10 });
    this.brake = limits.createBrake('code-mistakes', {
      freeMistakes: { count: 20, seconds: 60 },
      places: 256,
      delayMs: 250,
      stepMs: 50,
    });
  }

  async lookUp(code: string, visitor: Visitor): Promise<Lookup> {
    const room = await this.findRoom(code, visitor);
    const roll = await readRoll(this.db, room.lessonId, visitor.device);
    assertWelcome(room, roll, roll.own.length > 0);
    const { names } = settingsOf(room, await readPolicy(this.db));
    if (names !== 'class') return { names, choices: [] };
    return { names, choices: freeClassNames(await classNames(this.db, room.classId), roll) };
  }

  async join({ code, name: typed }: JoinRequest, visitor: Visitor): Promise<Joined> {
    const { id } = await this.findRoom(code, visitor);
    await this.joinsPerRoom.enforce(id);
    const token = newToken();
    const seat = await this.turns.take(id, (turn) =>
      this.seat(turn, typed, visitor, hashToken(token)),
    );
    return { seatId: seat.id, token, name: seat.name };
  }

  private async findRoom(code: string, { network }: Visitor): Promise<Room> {
    const room = await this.brake.attempt(network, code, async () =>
      // PostgreSQL refuses some characters outright, and no code has them.
      /^\w+$/.test(code) ? this.db.room.findUnique({ where: { code } }) : null,
    );
    if (!room) throw new PuckroomError('room-not-found');
    return room;
  }

  private async seat(turn: Turn, typed: string | undefined, visitor: Visitor, tokenHash: string) {
    const lessonId = await this.lessons.current(turn);
    const { db, room } = turn;
    const roll = await readRoll(db, lessonId, visitor.device);
    const list = await classNames(db, room.classId);

    const key = nameKey(typed ?? '');
    const studentId = list.get(key)?.studentId;
    const own = roll.own.find((seat) => seat.nameKey === key || seat.studentId === studentId);
    assertWelcome(room, roll, own !== undefined);
    if (own)
      return this.seats.handOver(turn, await this.seats.own(turn, { id: own.id }), { tokenHash });

    const policy = await readPolicy(db);
    const { names, waitingRoom } = settingsOf(room, policy);
    const chosen = chooseName(names, typed, list, roll);
    return this.seats.create(turn, {
      ...chosen,
      ...(await restrictionsLeftBehind(turn, lessonId, roll)),
      nameKey: nameKey(chosen.name),
      lessonId,
      role: 'student',
      slot: await this.freeSlot(turn, roll, capacityOf(room, policy)),
      team: waitingRoom ? null : await teamForNewcomer(turn, lessonId),
      waiting: waitingRoom,
      tokenHash,
      deviceHash: roll.deviceHash,
    });
  }

  private async freeSlot(turn: Turn, { students }: Roll, capacity: number): Promise<number> {
    const used = new Set(students.map(({ slot }) => slot));
    const excess = students.length + 1 - capacity;
    if (excess > 0) {
      const longAway = { socketId: null, lastSeenAt: { lt: ago(DISPLACE_AFTER_MS) } };
      const away = await this.seats.all(turn, { role: 'student', ...longAway });
      if (away.length < excess) throw new PuckroomError('room-full');
      away.sort((a, b) => a.lastSeenAt.getTime() - b.lastSeenAt.getTime());
      for (const seat of away.slice(0, excess)) {
        await this.seats.end(turn, seat, 'displaced');
        used.delete(seat.slot);
      }
    }
    let slot = 1;
    while (used.has(slot)) slot += 1;
    return slot;
  }
}

/** Leaving and joining again lifts nothing that the teacher imposed on this browser's last seat. */
function restrictionsLeftBehind({ db }: Turn, lessonId: string, { deviceHash }: Roll) {
  return db.seat.findFirst({
    where: { lessonId, deviceHash, ending: 'left' },
    orderBy: { endedAt: 'desc' },
    select: { muted: true, frozen: true, spectator: true },
  });
}

/** A lock keeps newcomers out, but not a student who already has a seat. */
function assertWelcome(room: Room, { banned, deviceHash }: Roll, isReturning: boolean): void {
  if (room.closed) throw new PuckroomError('room-closed');
  if (banned.some((seat) => seat.deviceHash === deviceHash)) throw new PuckroomError('banned');
  if (room.locked && !isReturning) throw new PuckroomError('room-locked');
}
