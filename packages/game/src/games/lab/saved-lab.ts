import { sceneSchema, type Scene } from '@puckroom/protocol';
import * as z from 'zod';
import { simulationStateSchema } from '../../physics/simulation-state';
import { labSettingsSchema, type LabSettings } from './commands';
import { savedPredictionSchema } from './prediction';
import { playground } from './scenes/playground';

const fieldsSchema = z.object({
  scene: sceneSchema,
  settings: labSettingsSchema,
  state: simulationStateSchema.optional(),
  collisions: z.int().min(0).default(0),
  prediction: savedPredictionSchema.nullable().default(null),
  /** How many predictions have been asked, and each seat's points from them. */
  rounds: z.int().min(0).default(0),
  totals: z.record(z.string(), z.int()).default({}),
});
export type SavedLab = z.infer<typeof fieldsSchema>;

export const savedLabSchema = fieldsSchema.refine(
  ({ scene, prediction }) => !prediction || scene.pucks.some(({ id }) => id === prediction.puck),
);

export function defaultSettings({ gravity }: Scene): LabSettings {
  return {
    paused: false,
    speed: 1,
    gravity,
    touch: 'everyone',
    practicePlayers: 0,
    velocities: false,
    momenta: false,
    arrowSeconds: 0.5,
    trails: false,
    centre: false,
    graphs: false,
    counter: false,
  };
}

export function freshLab() {
  const scene = playground();
  return { scene, settings: defaultSettings(scene) };
}

/** Keeps the scene and how it is shown, and nothing that names a student or a team. */
export function forNextClass(saved: Record<string, unknown>): Record<string, unknown> {
  const { data: settings } = labSettingsSchema.safeParse(saved.settings);
  return {
    ...saved,
    ...(typeof settings?.touch === 'object' && { settings: { ...settings, touch: 'everyone' } }),
    prediction: null,
    rounds: 0,
    totals: {},
  };
}
