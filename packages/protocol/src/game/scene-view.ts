import * as z from 'zod';
import { gameIdSchema } from '../room';
import { SCENE_LIMITS, stageSizeSchema } from './scene';
import {
  colourSchema,
  labelSchema,
  partIdSchema,
  quantitySchema,
  shapeSchema,
  vectorSchema,
} from './scene-parts';

/** Data that only one game reads. The size and depth limits of its event bound it. */
export const gameDataSchema = z.record(z.string().max(64), z.json());
export type GameData = z.infer<typeof gameDataSchema>;

const lookSchema = z.object({
  /** `puck`, `pin` or `wall`, or a name that the game's own painter knows. */
  kind: partIdSchema,
  shape: shapeSchema,
  colour: colourSchema.optional(),
  label: labelSchema.optional(),
});
export type Look = z.infer<typeof lookSchema>;

const bodyViewSchema = lookSchema.extend({
  id: partIdSchema,
  /** Where it is until a snapshot says otherwise. */
  pose: z.object({ x: z.number(), y: z.number(), angle: z.number() }),
  /** Snapshots carry only the bodies that move. */
  moves: z.boolean(),
  grabbable: z.boolean(),
  mass: quantitySchema('mass').optional(),
});
export type BodyView = z.infer<typeof bodyViewSchema>;

/** `body` is an index into the view's bodies. */
const endSchema = z.object({ body: z.int().min(0), at: vectorSchema('attachment') });

const connectorViewSchema = z.object({
  id: partIdSchema,
  kind: z.enum(['spring', 'rod', 'hinge']),
  a: endSchema,
  b: endSchema,
  restLength: quantitySchema('length'),
  colour: colourSchema.optional(),
});
export type ConnectorView = z.infer<typeof connectorViewSchema>;

const { pucks, pins, walls, springs, rods, hinges } = SCENE_LIMITS;

/** What a student needs, beside snapshots, to draw the current scene. */
export const sceneViewSchema = z.object({
  /** Every snapshot carries the key of the view that it belongs to. */
  key: z.int().min(0).max(0xffff),
  game: gameIdSchema,
  size: stageSizeSchema,
  bodies: z.array(bodyViewSchema).max(pucks + pins + walls),
  connectors: z.array(connectorViewSchema).max(springs + rods + hinges),
  /** The looks of sprites: bodies that come and go with the snapshots, such as pellets. */
  looks: z.array(lookSchema).max(64),
  data: gameDataSchema.optional(),
});
export type SceneView = z.infer<typeof sceneViewSchema>;
