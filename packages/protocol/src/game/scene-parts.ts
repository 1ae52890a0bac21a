import * as z from 'zod';
import { lineSchema } from '../text';

/** The range of every number in a scene, in SI units. The simulation is stable across all of it. */
export const SCENE_RANGES = {
  stageSize: { min: 2, max: 60, unit: 'm' },
  position: { min: -1000, max: 1000, unit: 'm' },
  attachment: { min: -30, max: 30, unit: 'm' },
  radius: { min: 0.02, max: 10, unit: 'm' },
  side: { min: 0.02, max: 100, unit: 'm' },
  length: { min: 0, max: 100, unit: 'm' },
  rodLength: { min: 0.02, max: 100, unit: 'm' },
  velocity: { min: -100, max: 100, unit: 'm/s' },
  angle: { min: -1e6, max: 1e6, unit: 'rad' },
  spin: { min: -100, max: 100, unit: 'rad/s' },
  motorSpin: { min: -20, max: 20, unit: 'rad/s' },
  swing: { min: -5, max: 5, unit: 'm' },
  period: { min: 0.2, max: 600, unit: 's' },
  gravity: { min: -50, max: 50, unit: 'm/s²' },
  mass: { min: 0.001, max: 1e6, unit: 'kg' },
  restitution: { min: 0, max: 1, unit: '' },
  friction: { min: 0, max: 10, unit: '' },
  drag: { min: 0, max: 100, unit: '1/s' },
  stiffness: { min: 0, max: 1e5, unit: 'N/m' },
  damping: { min: 0, max: 1e4, unit: 'N·s/m' },
} as const;
export type SceneQuantity = keyof typeof SCENE_RANGES;

export function quantitySchema(quantity: SceneQuantity) {
  const { min, max, unit } = SCENE_RANGES[quantity];
  const reason = `must be a number from ${min} to ${max} ${unit}`.trimEnd();
  return z.number(reason).min(min, reason).max(max, reason);
}

export interface Vector {
  x: number;
  y: number;
}

export function vectorSchema(quantity: SceneQuantity) {
  return z.strictObject({ x: quantitySchema(quantity), y: quantitySchema(quantity) });
}

export const zeroVector = (): Vector => ({ x: 0, y: 0 });

export const partIdSchema = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,39}$/, 'must be 1 to 40 letters, digits, dots or dashes');
export const colourSchema = z.string().regex(/^#[0-9a-f]{6}$/i, 'must be a colour such as #4fa3e3');
export const SCENE_LABEL_LENGTH = 24;
export const labelSchema = lineSchema(SCENE_LABEL_LENGTH);

const sides = { width: quantitySchema('side'), height: quantitySchema('side') };

export const shapeSchema = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({ kind: z.literal('circle'), radius: quantitySchema('radius') }),
    z.strictObject({ kind: z.literal('rectangle'), ...sides }),
  ],
  'must be a "circle" or a "rectangle"',
);
export type Shape = z.infer<typeof shapeSchema>;

/**
 * Box2D's rule. Two bodies in one positive group always collide, and in one negative group never.
 * Otherwise each one's category must be in the other's mask.
 */
const filterSchema = z.strictObject({
  group: z.int().min(-32_768).max(32_767).default(0),
  category: z.int().min(0).max(0xffff).default(1),
  mask: z.int().min(0).max(0xffff).default(0xffff),
});

const part = { id: partIdSchema, colour: colourSchema.optional() };
const body = { ...part, position: vectorSchema('position') };
const solid = {
  ...body,
  angle: quantitySchema('angle').default(0),
  filter: filterSchema.optional(),
};

/** A collision takes the larger restitution of the two, and the geometric mean of the frictions. */
export const puckSchema = z.strictObject({
  ...solid,
  label: labelSchema.optional(),
  shape: shapeSchema,
  mass: quantitySchema('mass').default(1),
  velocity: vectorSchema('velocity').default(zeroVector),
  spin: quantitySchema('spin').default(0),
  restitution: quantitySchema('restitution').default(1),
  friction: quantitySchema('friction').default(0),
  /** The rates at which velocity and spin decay. */
  drag: quantitySchema('drag').default(0),
  spinDrag: quantitySchema('drag').default(0),
  /** Never passes through another puck, however fast. No puck passes through a wall. */
  bullet: z.boolean().default(false),
  /** False keeps its angle, like a cart on a track. */
  rotates: z.boolean().default(true),
  grabbable: z.boolean().default(true),
});
export type Puck = z.infer<typeof puckSchema>;
export type PuckDraft = z.input<typeof puckSchema>;

/** A point to attach things to. Nothing collides with it. */
export const pinSchema = z.strictObject({
  ...body,
  /** A motor that holds the pin at `position + swing × sin(2πt / period)`. */
  drive: z
    .strictObject({ swing: vectorSchema('swing'), period: quantitySchema('period') })
    .optional(),
});
export type Pin = z.infer<typeof pinSchema>;

export const wallSchema = z.strictObject({
  ...solid,
  ...sides,
  /** A motor that turns the wall about its centre. */
  spin: quantitySchema('motorSpin').default(0),
  restitution: quantitySchema('restitution').default(0),
  friction: quantitySchema('friction').default(0.2),
});
export type Wall = z.infer<typeof wallSchema>;
export type WallDraft = z.input<typeof wallSchema>;

/** A point of a puck, pin or wall, in that body's own frame. */
const attachmentSchema = z.strictObject({
  body: partIdSchema,
  at: vectorSchema('attachment').default(zeroVector),
});
export type Attachment = z.infer<typeof attachmentSchema>;

const connector = { ...part, a: attachmentSchema, b: attachmentSchema };

export const springSchema = z.strictObject({
  ...connector,
  stiffness: quantitySchema('stiffness'),
  restLength: quantitySchema('length'),
  /** Resists the ends' relative speed along the spring. */
  damping: quantitySchema('damping').default(0),
  /** Resists each end's own velocity. */
  drag: quantitySchema('damping').default(0),
});
export type Spring = z.infer<typeof springSchema>;

export const rodSchema = z.strictObject({ ...connector, length: quantitySchema('rodLength') });
export type Rod = z.infer<typeof rodSchema>;

/** Holds its two points together. The two bodies do not collide with each other. */
export const hingeSchema = z.strictObject(connector);
export type Hinge = z.infer<typeof hingeSchema>;
