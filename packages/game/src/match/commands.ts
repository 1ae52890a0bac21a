import * as z from 'zod';
import { MAX_PRACTICE_PLAYERS } from '../engine/practice';

export const matchSettingsSchema = z.object({
  rounds: z.int().min(1).max(10),
  roundSeconds: z.int().min(10).max(600),
  /** Null plays in teams if the teacher has formed some. Only a game with a free-for-all asks. */
  inTeams: z.boolean().nullable(),
  practicePlayers: z.int().min(0).max(MAX_PRACTICE_PLAYERS),
  teacherPlays: z.boolean(),
});
export type MatchSettings = z.infer<typeof matchSettingsSchema>;

export const DEFAULT_MATCH_SETTINGS: MatchSettings = {
  rounds: 3,
  roundSeconds: 90,
  inTeams: null,
  practicePlayers: 0,
  teacherPlays: false,
};

export const matchCommandSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('set'), settings: matchSettingsSchema.partial() }),
  z.object({ type: z.literal('start') }),
  /** The round counts, as it stands. */
  z.object({ type: z.literal('end-round') }),
  /** Leaves the scoreboard without waiting. */
  z.object({ type: z.literal('next') }),
  /** Gives up the match. Rounds that have ended stay stored. */
  z.object({ type: z.literal('lobby') }),
]);
export type MatchCommand = z.infer<typeof matchCommandSchema>;
