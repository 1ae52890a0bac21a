import * as z from 'zod';
import { LIMITS } from './limits';
import { gameIdSchema } from './room';
import { teamSchema } from './seat';
import { idSchema } from './text';

export const roundScoreSchema = z.object({
  seatId: idSchema,
  points: z.int().min(-1_000_000).max(1_000_000),
  /** 1 is the best. Ties share a rank. */
  rank: z
    .int()
    .min(1)
    .max(LIMITS.maxCapacity + 1),
  team: teamSchema.nullable(),
});
export type RoundScore = z.infer<typeof roundScoreSchema>;

export const roundResultSchema = z.object({
  /** Chosen by the host, which sends the result until it is acknowledged. It is stored once. */
  id: idSchema,
  game: gameIdSchema,
  round: z.int().min(1).max(10_000),
  scores: z.array(roundScoreSchema).max(LIMITS.maxCapacity + 1),
});
export type RoundResult = z.infer<typeof roundResultSchema>;
