import * as z from 'zod';
import { linkReportSchema } from '../link';
import {
  capacitySchema,
  gameIdSchema,
  nameModeSchema,
  roomNameSchema,
  roomSettingsSchema,
  roomViewSchema,
} from '../room';
import { normalizeRoomCode } from '../room-code';
import { seatNameSchema, seatSchema, seatTicketSchema, teamSchema } from '../seat';
import { LIMITS } from '../limits';
import { idSchema } from '../text';

/** A room as its teacher sees it. */
export const roomSchema = roomViewSchema.extend({
  closed: z.boolean(),
  /** The lesson in progress. */
  lessonId: idSchema.nullable(),
  /** The address that students open, as their devices reach this server. */
  joinUrl: z.string(),
  class: z.object({ id: idSchema, name: z.string() }).nullable(),
  hostConnected: z.boolean(),
  studentsConnected: z.int(),
  createdAt: z.iso.datetime(),
});
export type Room = z.infer<typeof roomSchema>;

/** `POST /api/rooms` */
export const createRoomRequestSchema = z.object({
  name: roomNameSchema,
  game: gameIdSchema.default('lab'),
  capacity: capacitySchema.optional(),
  classId: idSchema.optional(),
});

/** `PATCH /api/rooms/:id` */
export const updateRoomRequestSchema = z
  .object({
    name: roomNameSchema,
    capacity: capacitySchema,
    /** Closing ends the lesson and every seat in it. */
    closed: z.boolean(),
    classId: idSchema.nullable(),
    settings: roomSettingsSchema.partial(),
  })
  .partial();
export type UpdateRoomRequest = z.infer<typeof updateRoomRequestSchema>;

/** An item of `GET /api/rooms/:id/seats`, which the room's capacity bounds. */
export const seatDetailSchema = seatSchema.extend({ link: linkReportSchema.nullable() });
export type SeatDetail = z.infer<typeof seatDetailSchema>;

/** An item of `GET /api/rooms/:id/bans`, which the seats of one lesson bound. */
export const banSchema = z.object({ seatId: idSchema, name: z.string() });
export type Ban = z.infer<typeof banSchema>;

/** `PATCH /api/rooms/:id/seats/:seatId` */
export const updateSeatRequestSchema = z
  .object({
    name: seatNameSchema,
    waiting: z.literal(false),
    muted: z.boolean(),
    frozen: z.boolean(),
    spectator: z.boolean(),
    handRaised: z.literal(false),
    team: teamSchema.nullable(),
  })
  .partial();
export type UpdateSeatRequest = z.infer<typeof updateSeatRequestSchema>;

/** `POST /api/rooms/:id/teams`. A count of 0 ends the teams. */
export const formTeamsRequestSchema = z.object({ count: z.int().min(0).max(LIMITS.maxTeams) });
export type FormTeamsRequest = z.infer<typeof formTeamsRequestSchema>;

/** A code as typed. One that no room could have is a wrong code, not a malformed request. */
const typedRoomCodeSchema = z.string().max(32).overwrite(normalizeRoomCode).min(1);

/** `POST /api/join/lookup`: what the join page must ask for. */
export const lookupRequestSchema = z.object({ code: typedRoomCodeSchema });
export type LookupRequest = z.infer<typeof lookupRequestSchema>;

export const lookupSchema = z.object({
  names: nameModeSchema,
  /** For `class`: the names that no one has taken yet. */
  choices: z.array(z.string()),
});
export type Lookup = z.infer<typeof lookupSchema>;

/** `POST /api/join`. A room that generates names needs none. */
export const joinRequestSchema = lookupRequestSchema.extend({ name: seatNameSchema.optional() });
export type JoinRequest = z.infer<typeof joinRequestSchema>;

export const joinedSchema = seatTicketSchema.extend({ name: z.string() });
export type Joined = z.infer<typeof joinedSchema>;
