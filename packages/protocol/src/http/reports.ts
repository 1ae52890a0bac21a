import * as z from 'zod';
import { PATHS } from '../paths';
import { LIMITS } from '../limits';
import { gameIdSchema } from '../room';
import { roundScoreSchema } from '../results';
import { idSchema } from '../text';
import { pageQuerySchema } from './paging';

export const REPORT_LIMITS = {
  /** A report shows a lesson's first rounds. */
  rounds: 200,
  /** A leaderboard counts a class's latest lessons with results. */
  leaderboardLessons: 50,
} as const;

/** `GET /api/lessons` */
export const lessonQuerySchema = pageQuerySchema.extend({
  roomId: idSchema.optional(),
  classId: idSchema.optional(),
});
export type LessonQuery = z.infer<typeof lessonQuerySchema>;

/** A lesson outlives its room and its class. The id is null once they are deleted. */
const labelSchema = z.object({ id: idSchema.nullable(), name: z.string() });

export const lessonSummarySchema = z.object({
  id: idSchema,
  room: labelSchema,
  class: labelSchema.nullable(),
  startedAt: z.iso.datetime(),
  /** Null while the lesson is in progress. */
  endedAt: z.iso.datetime().nullable(),
  durationMs: z.int(),
  /** With no class, everyone who came is a guest. */
  attendance: z.object({ present: z.int(), absent: z.int(), guest: z.int() }),
  roundCount: z.int(),
});
export type LessonSummary = z.infer<typeof lessonSummarySchema>;

const attendeeSchema = z.object({
  /** Null for a guest. */
  studentId: idSchema.nullable(),
  name: z.string(),
  status: z.enum(['present', 'absent', 'guest']),
  /** More than one for someone who left and joined again. */
  seats: z.array(z.object({ id: idSchema, name: z.string() })),
  joinedAt: z.iso.datetime().nullable(),
  presentMs: z.int(),
  /** Every path that their link used, the best first. */
  paths: z.array(z.enum(PATHS)),
});
export type Attendee = z.infer<typeof attendeeSchema>;

const reportRoundSchema = z.object({
  id: idSchema,
  game: gameIdSchema,
  number: z.int(),
  endedAt: z.iso.datetime(),
  /** The students' scores, the best first. */
  scores: z.array(roundScoreSchema),
});
export type ReportRound = z.infer<typeof reportRoundSchema>;

/** `GET /api/lessons/:id` */
export const lessonReportSchema = lessonSummarySchema.extend({
  /** The class in list order, then the guests. */
  attendees: z.array(attendeeSchema),
  rounds: z.array(reportRoundSchema),
});
export type LessonReport = z.infer<typeof lessonReportSchema>;

/** `POST /api/lessons/:id/matches`: the teacher says which student these seats were. */
export const matchRequestSchema = z.object({
  seatIds: z.array(idSchema).min(1).max(LIMITS.maxCapacity),
  /** Null leaves it to the seats' names again. */
  studentId: idSchema.nullable(),
});
export type MatchRequest = z.infer<typeof matchRequestSchema>;

const leaderboardRowSchema = z.object({
  studentId: idSchema,
  name: z.string(),
  /** 1 is the best. Ties share a rank. */
  rank: z.int(),
  /** From 0 to 100: the share of the other players beaten, averaged over rounds. */
  rating: z.number(),
  rounds: z.int(),
  wins: z.int(),
});
export type LeaderboardRow = z.infer<typeof leaderboardRowSchema>;

/** `GET /api/classes/:id/leaderboard`, which the size of a class bounds. */
export const leaderboardSchema = z.object({
  lessonCount: z.int(),
  /** Lessons with results that are too far back to count. */
  olderLessonCount: z.int(),
  standings: z.array(leaderboardRowSchema),
});
export type Leaderboard = z.infer<typeof leaderboardSchema>;
