import * as z from 'zod';
import { relayHealthSchema } from '../check';
import { PATHS } from '../paths';
import { idSchema, lineSchema } from '../text';
import { pageQuerySchema } from './paging';

/** The connected students on one path, and the round trips that they report. */
const pathUseSchema = z.object({
  /** Null for those who have not reported yet. */
  path: z.enum(PATHS).nullable(),
  students: z.int(),
  medianRttMs: z.number().nullable(),
  p95RttMs: z.number().nullable(),
});
export type PathUse = z.infer<typeof pathUseSchema>;

/** `GET /api/overview`: the whole school, on every node. */
export const overviewSchema = z.object({
  /** Rooms in which anyone is connected. */
  liveRooms: z.int(),
  students: z.int(),
  paths: z.array(pathUseSchema),
  database: z.object({ rttMs: z.number(), sizeBytes: z.number() }),
  relay: relayHealthSchema,
});
export type Overview = z.infer<typeof overviewSchema>;

/** `GET /api/overview/rooms`, the newest first. */
export const schoolRoomsQuerySchema = pageQuerySchema.extend({
  show: z.enum(['live', 'all']).default('live'),
  /** Part of a room's name or code, or of its teacher's name. */
  search: lineSchema(80).optional(),
});
export type SchoolRoomsQuery = z.infer<typeof schoolRoomsQuerySchema>;

export const schoolRoomSchema = z.object({
  id: idSchema,
  code: z.string(),
  name: z.string(),
  teacher: z.string(),
  closed: z.boolean(),
  hostConnected: z.boolean(),
  studentsConnected: z.int(),
  medianRttMs: z.number().nullable(),
});
export type SchoolRoom = z.infer<typeof schoolRoomSchema>;
