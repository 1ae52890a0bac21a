import * as z from 'zod';
import { SCENE_LIMITS, sceneSchema } from '../game/scene';
import { idSchema, lineSchema } from '../text';
import { pageQuerySchema } from './paging';

export const LIBRARY_LIMITS = {
  scenesPerTeacher: 500,
  /** Smaller than other pages, because each item is a whole scene. */
  pageSize: 24,
} as const;

/** A scene in the library: an item of `GET /api/scenes`, and the answer to every change. */
export const savedSceneSchema = z.object({
  id: idSchema,
  scene: sceneSchema,
  /** Whether all the school's staff can run and copy it. */
  shared: z.boolean(),
  author: z.object({ id: idSchema, name: z.string() }),
  updatedAt: z.iso.datetime(),
});
export type SavedScene = z.infer<typeof savedSceneSchema>;

/** `GET /api/scenes` */
export const sceneQuerySchema = pageQuerySchema.extend({
  limit: z.coerce.number().int().min(1).max(LIBRARY_LIMITS.pageSize).default(12),
  /** The caller's own scenes, or those that colleagues share. */
  shelf: z.enum(['own', 'shared']).default('own'),
  /** Part of a name. */
  search: lineSchema(SCENE_LIMITS.nameLength).optional(),
});
export type SceneQuery = z.infer<typeof sceneQuerySchema>;
export type Shelf = SceneQuery['shelf'];

/** Lazy, so that the audit log takes a scene as one field and does not list what is in it. */
const wholeScene = z.lazy(() => sceneSchema);

/** `POST /api/scenes` */
export const saveSceneRequestSchema = z.object({ scene: wholeScene });
export type SaveSceneRequest = z.infer<typeof saveSceneRequestSchema>;

/** `PATCH /api/scenes/:id` */
export const sceneChangesSchema = z.object({
  scene: wholeScene.optional(),
  name: lineSchema(SCENE_LIMITS.nameLength).optional(),
  shared: z.boolean().optional(),
});
export type SceneChanges = z.infer<typeof sceneChangesSchema>;
