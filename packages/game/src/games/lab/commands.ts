import { sceneSchema, vectorSchema } from '@puckroom/protocol';
import * as z from 'zod';

export const labSettingsSchema = z.object({
  paused: z.boolean(),
  /** Below 1 is slow motion. */
  speed: z.number().min(0.05).max(1),
  gravity: vectorSchema('gravity'),
  touch: z.enum(['everyone', 'teacher']),
  /** Whether snapshots carry velocities, and whether they carry measures. */
  velocities: z.boolean(),
  measures: z.boolean(),
});
export type LabSettings = z.infer<typeof labSettingsSchema>;

/** The `data` of the lab's status. It counts the springs that are too stiff to run as written. */
export type LabStatusData = LabSettings & { softenedSprings: number };

export const labCommandSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('load'), scene: sceneSchema }),
  z.object({ type: z.literal('reset') }),
  /** Pauses, one frame further on. */
  z.object({ type: z.literal('step') }),
  z.object({ type: z.literal('set'), settings: labSettingsSchema.exactPartial() }),
]);
export type LabCommand = z.input<typeof labCommandSchema>;
