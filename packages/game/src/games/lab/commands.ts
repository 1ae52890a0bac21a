import { idSchema, partIdSchema, sceneSchema, teamSchema, vectorSchema } from '@puckroom/protocol';
import * as z from 'zod';
import { MAX_PRACTICE_PLAYERS } from '../../engine/practice';
import { MAX_CHOSEN_STUDENTS, PREDICTION_SECONDS } from './status';

export const labSettingsSchema = z.object({
  paused: z.boolean(),
  /** Below 1 is slow motion. */
  speed: z.number().min(0.05).max(1),
  gravity: vectorSchema('gravity'),
  /** Who may touch, beside the teacher. */
  touch: z.union([
    z.enum(['everyone', 'teacher']),
    z.object({ team: teamSchema }),
    z.object({ seatIds: z.array(idSchema).max(MAX_CHOSEN_STUDENTS) }),
  ]),
  practicePlayers: z.int().min(0).max(MAX_PRACTICE_PLAYERS),
  velocities: z.boolean(),
  momenta: z.boolean(),
  /** A velocity arrow reaches to where its puck would be after this long. */
  arrowSeconds: z.number().min(0.05).max(5),
  trails: z.boolean(),
  /** The centre of mass. */
  centre: z.boolean(),
  graphs: z.boolean(),
  /** The count of collisions. */
  counter: z.boolean(),
});
export type LabSettings = z.infer<typeof labSettingsSchema>;

const changesSchema = labSettingsSchema.exactPartial();

export const labCommandSchema = z.discriminatedUnion('type', [
  /** Settings that are left out return to their defaults, except those about players. */
  z.object({ type: z.literal('load'), scene: sceneSchema, settings: changesSchema.optional() }),
  z.object({ type: z.literal('reset') }),
  /** Pauses, one frame further on. */
  z.object({ type: z.literal('step') }),
  /** Stops every puck where it is. */
  z.object({ type: z.literal('freeze') }),
  z.object({ type: z.literal('set'), settings: changesSchema }),
  /** Pauses, and asks the class where a puck will be. */
  z.object({
    type: z.literal('predict'),
    puck: partIdSchema,
    seconds: z.number().min(PREDICTION_SECONDS.min).max(PREDICTION_SECONDS.max),
  }),
  z.object({ type: z.literal('show-guesses') }),
  z.object({ type: z.literal('run-prediction') }),
  z.object({ type: z.literal('end-prediction') }),
  z.object({ type: z.literal('clear-scores') }),
]);
export type LabCommand = z.input<typeof labCommandSchema>;

export const guessActionSchema = z.object({
  type: z.literal('guess'),
  /** A guess that was held up on its way must not count in the next round. */
  round: z.int(),
  x: z.number(),
  y: z.number(),
});
export type GuessAction = z.infer<typeof guessActionSchema>;
