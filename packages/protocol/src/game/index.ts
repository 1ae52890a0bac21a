import * as z from 'zod';

/** What a student needs, beside snapshots, to draw the current scene. */
export const sceneViewSchema = z.record(z.string(), z.json());
export type SceneView = z.infer<typeof sceneViewSchema>;

/** The phase, scores and prompts of the running game. */
export const gameStatusSchema = z.record(z.string(), z.json());
export type GameStatus = z.infer<typeof gameStatusSchema>;

/** Something a student does that must arrive, unlike input. */
export const gameActionSchema = z.record(z.string(), z.json());
export type GameAction = z.infer<typeof gameActionSchema>;

/** All that a host needs to carry on where another host page stopped. */
export const checkpointSchema = z.record(z.string(), z.json());
export type Checkpoint = z.infer<typeof checkpointSchema>;
