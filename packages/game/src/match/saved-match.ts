import { idSchema } from '@puckroom/protocol';
import * as z from 'zod';
import { matchSettingsSchema } from './commands';
import { savedLedgerSchema } from './ledger';
import { savedSidesSchema } from './sides';
import { MAX_ON_FIELD } from './view';

/** A clock stops up to a step past zero. */
const secondsSchema = z.number().min(-1).max(3600);

const progressSchema = z.object({
  settings: matchSettingsSchema,
  phase: z.enum(['lobby', 'countdown', 'playing', 'results', 'podium']),
  round: z.int().min(1),
  roundId: idSchema,
  /** Of the round. */
  secondsLeft: secondsSchema,
  /** Of the countdown or the scoreboard. */
  secondsToWait: secondsSchema,
  crowd: z.int().min(1).max(MAX_ON_FIELD),
});
export type Progress = z.infer<typeof progressSchema>;

export const savedMatchSchema = z.object({
  progress: progressSchema,
  ledger: savedLedgerSchema,
  sides: savedSidesSchema,
});
export type SavedMatch = z.infer<typeof savedMatchSchema>;
