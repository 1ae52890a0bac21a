import { Injectable } from '@nestjs/common';
import {
  PuckroomError,
  type Joined,
  type JoinRequest,
  type Lookup,
  type Rate,
} from '@puckroom/protocol';
import { hashToken, newToken } from '../common/tokens';
import { Database } from '../database/database';
import type { Room } from '../generated/prisma/client';
import { LessonsService } from '../lessons/lessons.service';
import type { GuessBrake } from '../limits/guess-brake';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import { TokenGate } from '../limits/token-gate';
import { classNames } from '../names/class-names';
import { nameKey } from '../names/name-key';
import { readPolicy } from '../policy/policy';
import { RoomTurns, type Turn } from '../rooms/room-turns';
import { capacityOf, settingsOf } from '../rooms/room-views';
import { SeatStore } from '../seats/seat-store';
import { smallestTeam } from '../seats/teams';
import { chooseName, freeClassNames, ownSeat } from './choose-name';
import { makeWay } from './make-way';
import { readRoll, type Roll } from './roll';

/** Three tries for each seat of the largest room. */
const PER_ROOM: Rate = { count: 1500, seconds: 10 };

export interface Visitor {
  network: string;
  device: string;
}

@Injectable()
export class JoinService {
  private readonly brake: GuessBrake;
  private readonly joinsPerRoom: RateLimit;
  private readonly lookUpsPerRoom: RateLimit;

  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly lessons: LessonsService,
    private readonly seats: SeatStore,
    private readonly gate: TokenGate,
    limits: RateLimits,
  ) {
    this.joinsPerRoom = limits.create('room-joins', PER_ROOM);
    this.lookUpsPerRoom = limits.create('room-look-ups', PER_ROOM);
    this.brake = limits.createBrake('code-mistakes', {
      freeMistakes: { count: 20, seconds: 60 },
      places: 256,
      delayMs: 250,
      stepMs: 50,
    });
  }

  async lookUp(code: string, visitor: Visitor): Promise<Lookup> {
    const room = await this.findRoom(code, visitor);
    await this.lookUpsPerRoom.enforce(room.id);
    const { names } = settingsOf(room, await readPolicy(this.db));
    const ownOnly = names !== 'class';
    const roll = await readRoll(this.db, room.lessonId, visitor.device, { ownOnly });
    assertWelcome(room, roll, roll.own.length > 0);
    if (ownOnly) return { names, choices: [] };
    return { names, choices: freeClassNames(await classNames(this.db, room.classId), roll) };
  }

  async join({ code, name: typed }: JoinRequest, visitor: Visitor): Promise<Joined> {
    const { id } = await this.findRoom(code, visitor);
    await this.joinsPerRoom.enforce(id);
    const token = newToken();
    const tokenHash = hashToken(token);
    const seat = await this.turns.take(id, (turn) => this.seat(turn, typed, visitor, tokenHash));
    this.gate.expect(tokenHash);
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
    const { db, room, policy } = turn;
    const roll = await readRoll(db, lessonId, visitor.device);
    const list = await classNames(db, room.classId);
    const { names, waitingRoom } = settingsOf(room, policy);

    const own = ownSeat(names, typed, list, roll);
    assertWelcome(room, roll, own !== undefined);
    if (own) {
      return this.seats.handOver(turn, await this.seats.own(turn, { id: own.id }), { tokenHash });
    }

    const chosen = chooseName(names, typed, list, roll);
    const newcomer = { ...chosen, nameKey: nameKey(chosen.name) };
    const { slot, displacedIds } = makeWay(roll, newcomer, capacityOf(room, policy));
    for (const id of displacedIds) {
      await this.seats.end(turn, await this.seats.own(turn, { id }), 'displaced');
    }
    const { teamCount } = await this.lessons.expectStudent(turn, lessonId);
    const restrictions = roll.hasSatBefore ? await restrictionsOn(turn, lessonId, roll) : null;
    const plays = !waitingRoom && !restrictions?.spectator;
    return this.seats.create(turn, {
      ...newcomer,
      ...restrictions,
      lessonId,
      role: 'student',
      slot,
      team: plays ? await smallestTeam(turn, lessonId, teamCount) : null,
      waiting: waitingRoom,
      tokenHash,
      deviceHash: roll.deviceHash,
    });
  }
}

/** Joining again, or in a second tab, lifts nothing that the teacher imposed. */
function restrictionsOn({ db }: Turn, lessonId: string, { deviceHash }: Roll) {
  return db.seat.findFirst({
    where: { lessonId, deviceHash },
    orderBy: [{ endedAt: { sort: 'desc', nulls: 'first' } }, { id: 'desc' }],
    select: { muted: true, frozen: true, spectator: true },
  });
}

/** A lock keeps newcomers out, but not a student who already has a seat. */
function assertWelcome(room: Room, { banned, deviceHash }: Roll, isReturning: boolean): void {
  if (room.closed) throw new PuckroomError('room-closed');
  if (banned.some((seat) => seat.deviceHash === deviceHash)) throw new PuckroomError('banned');
  if (room.locked && !isReturning) throw new PuckroomError('room-locked');
}
