import * as z from 'zod';
import { roomNameSchema } from '../room';
import { seatNameSchema } from '../seat';
import { idSchema, lineSchema } from '../text';
import { MAX_PAGE_SIZE, pageQuerySchema } from './paging';

/** Students have no account, so one is known by an entry on a class list, or by a typed name. */
const studentRefSchema = z.union([
  z.strictObject({ studentId: idSchema }),
  z.strictObject({
    name: seatNameSchema,
    /** These two tell namesakes apart. Without them, the name stands for all who typed it. */
    teacherId: idSchema.optional(),
    roomName: roomNameSchema.optional(),
  }),
]);
export type StudentRef = z.infer<typeof studentRefSchema>;

/** `POST /api/student-data/search`. A name in a body stays out of the logs of proxies. */
export const studentSearchRequestSchema = pageQuerySchema.extend({ name: lineSchema(200) });
export type StudentSearchRequest = z.infer<typeof studentSearchRequestSchema>;

export const studentMatchSchema = z.object({
  ref: studentRefSchema,
  name: z.string(),
  teacher: z.string(),
  /** The class of a listed student, or the room in which a name was typed. */
  place: z.string(),
  lessons: z.int(),
  lastSeenAt: z.iso.datetime().nullable(),
});
export type StudentMatch = z.infer<typeof studentMatchSchema>;

/** `POST /api/student-data/export` and `/erase`: every way in which one student is known. */
export const studentDataRequestSchema = z.object({
  refs: z.array(studentRefSchema).min(1).max(MAX_PAGE_SIZE),
});
export type StudentDataRequest = z.infer<typeof studentDataRequestSchema>;

const exportedSeatSchema = z.object({
  name: z.string(),
  room: z.string(),
  class: z.string().nullable(),
  teacher: z.string(),
  joinedAt: z.iso.datetime(),
  lastSeenAt: z.iso.datetime(),
  presentSeconds: z.int(),
  ending: z.string().nullable(),
  team: z.int().nullable(),
  muted: z.boolean(),
  frozen: z.boolean(),
  spectator: z.boolean(),
  paths: z.array(z.string()),
  scores: z.array(z.object({ game: z.string(), round: z.int(), points: z.int(), rank: z.int() })),
  /** Those sent, and those received alone. Other students are not named. */
  messages: z.array(
    z.object({
      sentAt: z.iso.datetime(),
      from: z.enum(['this student', 'teacher', 'another student']),
      to: z.enum(['this student', 'teacher', 'another student', 'room']),
      text: z.string(),
    }),
  ),
});

export const studentExportSchema = z.object({
  version: z.literal(1),
  exportedAt: z.iso.datetime(),
  classLists: z.array(
    z.object({
      name: z.string(),
      class: z.string(),
      teacher: z.string(),
      addedAt: z.iso.datetime(),
    }),
  ),
  seats: z.array(exportedSeatSchema),
});
export type StudentExport = z.infer<typeof studentExportSchema>;

/** How many of each were deleted. */
export const erasureSchema = z.object({ classListEntries: z.int(), seats: z.int() });
export type Erasure = z.infer<typeof erasureSchema>;
