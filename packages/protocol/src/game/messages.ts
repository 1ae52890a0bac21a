import * as z from 'zod';
import { LIMITS } from '../limits';
import { gameIdSchema } from '../room';
import { teamSchema } from '../seat';
import { SCENE_LIMITS } from './scene';
import { gameDataSchema } from './scene-view';

const gamePhaseSchema = z.enum(['lobby', 'countdown', 'playing', 'paused', 'results', 'podium']);
export type GamePhase = z.infer<typeof gamePhaseSchema>;

const standingSchema = z.object({
  slot: z.int().min(0).max(LIMITS.maxCapacity),
  points: z.int(),
  team: teamSchema.nullable(),
});
export type Standing = z.infer<typeof standingSchema>;

/** The phase, scores and prompts of the running game. */
export const gameStatusSchema = z.object({
  game: gameIdSchema,
  phase: gamePhaseSchema,
  title: z.string().max(SCENE_LIMITS.nameLength),
  /** A question for the class, or what to do now. */
  prompt: z.string().max(SCENE_LIMITS.questionLength).optional(),
  round: z.int().min(1).optional(),
  secondsLeft: z.int().min(0).optional(),
  /** The best first. */
  standings: z
    .array(standingSchema)
    .max(LIMITS.maxCapacity + 1)
    .optional(),
  data: gameDataSchema.optional(),
});
export type GameStatus = z.infer<typeof gameStatusSchema>;

/** Something a student does that must arrive, unlike input. The game checks the other fields. */
export const gameActionSchema = z
  .object({ type: z.string().min(1).max(32) })
  .catchall(z.union([z.string().max(200), z.number(), z.boolean(), z.null()]));
export type GameAction = z.infer<typeof gameActionSchema>;

export const CHECKPOINT_VERSION = 1;

/** All that a host needs to carry on where another host page stopped. The game checks `state`. */
export const checkpointSchema = z.object({
  version: z.literal(CHECKPOINT_VERSION),
  game: gameIdSchema,
  state: z.record(z.string().max(64), z.unknown()),
});
export type Checkpoint = z.infer<typeof checkpointSchema>;
