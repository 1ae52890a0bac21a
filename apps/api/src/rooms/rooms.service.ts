import { Injectable } from '@nestjs/common';
import { isGameId } from '@puckroom/game';
import {
  DEFAULT_ROOM_SETTINGS,
  idSchema,
  LIMITS,
  PuckroomError,
  type createRoomRequestSchema,
  type Page,
  type PageQuery,
  type Room,
  type UpdateRoomRequest,
} from '@puckroom/protocol';
import type * as z from 'zod';
import { assertBelowQuota, invalidPayload } from '../common/refusals';
import { nameOfCopy } from '../common/text';
import { Database, type Transaction } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { olderThan, toPage } from '../http/paging';
import { LessonsService } from '../lessons/lessons.service';
import { assertAllowed, readPolicy } from '../policy/policy';
import { Audience } from '../realtime/audience';
import { StaffNotices } from '../realtime/staff-notices';
import { AdmissionService } from '../seats/admission.service';
import { withNewCode } from './room-codes';
import { RoomTurns, type Turn } from './room-turns';
import { ROOM_DETAILS, toRoom, toRoomView } from './room-views';

export type NewRoom = z.output<typeof createRoomRequestSchema>;

export function assertGameExists(game: string): void {
  if (!isGameId(game)) throw invalidPayload([{ path: ['game'], message: 'is not a known game' }]);
}

@Injectable()
export class RoomsService {
  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly lessons: LessonsService,
    private readonly admission: AdmissionService,
    private readonly audience: Audience,
    private readonly staff: StaffNotices,
  ) {}

  async get(id: string, origin: string): Promise<Room> {
    const room = await this.db.room.findUnique({ where: { id }, include: ROOM_DETAILS });
    if (!room) throw new PuckroomError('not-found');
    return toRoom(room, await readPolicy(this.db), origin);
  }

  /** The newest first: ids grow with time. */
  async list(where: Prisma.RoomWhereInput, page: PageQuery, origin: string): Promise<Page<Room>> {
    const rooms = await this.db.room.findMany({
      where: { ...where, id: olderThan(page.cursor, idSchema) },
      orderBy: { id: 'desc' },
      take: page.limit + 1,
      include: ROOM_DETAILS,
    });
    const policy = await readPolicy(this.db);
    return toPage(
      rooms,
      page.limit,
      ({ id }) => id,
      (room) => toRoom(room, policy, origin),
    );
  }

  async create(teacherId: string, request: NewRoom): Promise<string> {
    const { capacity = LIMITS.defaultCapacity, ...fields } = request;
    assertGameExists(request.game);
    assertAllowed(await readPolicy(this.db), request);
    if (request.classId) await assertOwnClass(this.db, teacherId, request.classId);
    return this.insert({ ...DEFAULT_ROOM_SETTINGS, ...fields, capacity, teacherId });
  }

  /** The copy is ready for a new lesson: open, unlocked and with nothing on its stage. */
  async duplicate(id: string): Promise<string> {
    const room = await this.db.room.findUnique({ where: { id } });
    if (!room) throw new PuckroomError('not-found');
    const { game, capacity, teacherId, classId, waitingRoom, names, chat, privateChat, files } =
      room;
    const name = nameOfCopy(room.name, LIMITS.roomNameLength);
    const settings = { ...DEFAULT_ROOM_SETTINGS, waitingRoom, names, chat, privateChat, files };
    return this.insert({ ...settings, name, game, capacity, teacherId, classId });
  }

  update(id: string, request: UpdateRoomRequest): Promise<void> {
    return this.turns.take(id, (turn) => this.apply(turn, request));
  }

  updateEach(where: Prisma.RoomWhereInput, request: UpdateRoomRequest): Promise<void> {
    return this.turns.takeEach(where, (turn) => this.apply(turn, request));
  }

  changeCode(id: string): Promise<void> {
    return withNewCode((code) => this.turns.take(id, (turn) => this.change(turn, { code })));
  }

  /** The room's lessons stay, for their reports. */
  delete(id: string): Promise<void> {
    return this.turns.take(id, async (turn) => {
      await this.lessons.end(turn, 'room-closed');
      await turn.db.room.delete({ where: { id } });
      turn.announce(() => this.staff.changed(turn.room, 'room'));
    });
  }

  async change(turn: Turn, data: Prisma.RoomUncheckedUpdateInput): Promise<void> {
    turn.room = await turn.db.room.update({ where: { id: turn.room.id }, data });
    await this.announce(turn);
  }

  /** Tells the room's seats and staff how it now stands. */
  async announce({ db, room, announce }: Turn): Promise<void> {
    // Read again: the policy may have changed while this turn waited for another node's.
    const view = toRoomView(room, await readPolicy(db));
    announce(() => {
      this.audience.everyone(room.id).emit('room:update', view);
      this.staff.changed(room, 'room');
    });
  }

  private async apply(turn: Turn, { settings, ...fields }: UpdateRoomRequest): Promise<void> {
    const { db, room } = turn;
    const { classId = room.classId } = fields;
    assertAllowed(turn.policy, { ...fields, ...settings });
    if (fields.classId) await assertOwnClass(db, room.teacherId, fields.classId);
    if (settings?.names === 'class' && classId === null) {
      throw invalidPayload([{ path: ['settings', 'names'], message: 'needs a class' }]);
    }
    if (fields.closed) await this.lessons.end(turn, 'room-closed');
    // With students in the room, or with no class before, the teacher is putting a mistake right.
    if (classId && room.classId && classId !== room.classId) await this.lessons.endIfDeserted(turn);
    await this.change(turn, { ...fields, ...settings });
    if (fields.name !== undefined || fields.classId !== undefined) await this.lessons.relabel(turn);
    if (settings?.waitingRoom === false) await this.admission.admitWaiting(turn);
  }

  private async insert(data: Omit<Prisma.RoomUncheckedCreateInput, 'code'>): Promise<string> {
    const owned = await this.db.room.count({ where: { teacherId: data.teacherId } });
    assertBelowQuota(owned, LIMITS.roomsPerTeacher, 'rooms');
    const room = await withNewCode((code) => this.db.room.create({ data: { ...data, code } }));
    this.staff.changed(room, 'room');
    return room.id;
  }
}

async function assertOwnClass(db: Transaction, teacherId: string, id: string): Promise<void> {
  if (await db.class.count({ where: { id, teacherId } })) return;
  throw invalidPayload([{ path: ['classId'], message: "is not a class of the room's teacher" }]);
}
