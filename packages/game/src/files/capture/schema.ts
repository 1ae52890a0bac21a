import { SCENE_LIMITS, SCENE_RANGES } from '@puckroom/protocol';
import * as z from 'zod';

/** A number that is merely outside a scene's range is brought into it. One past this is damage. */
const ABSURD = 1e9;

function numberFrom(min: number, max = ABSURD) {
  const reason = `must be a number from ${min} to ${max}`;
  return z.number(reason).min(min, reason).max(max, reason);
}

function sizeUpTo(max: number) {
  const reason = `must be a number above 0, up to ${max}`;
  return z.number(reason).positive(reason).max(max, reason);
}

/** Captures write null for what is not set. */
function or<Value>(schema: z.ZodType<Value>, fallback: NoInfer<Value>) {
  return schema.nullish().transform((value) => value ?? fallback);
}

const signed = numberFrom(-ABSURD);
const amount = numberFrom(0);
const halfSide = sizeUpTo(SCENE_RANGES.side.max / 2);
const flag = or(z.boolean('must be true or false'), false);
const text = z.string('must be text');
const point = z.object({ x: signed, y: signed }, 'must have an x and a y');
const vector = or(point, { x: 0, y: 0 });
const bits = z.int().min(0).max(0xffff);

const part = { name: text.nullish(), color: text.nullish() };
const body = { ...part, position_2d_m: point, velocity_2d_mps: vector };
const solid = { ...body, angle_r: or(signed, 0), angularSpeed_rps: or(signed, 0) };

/** The defaults are those of Springs & Pucks. */
const puckSchema = z.looseObject({
  ...solid,
  shape: or(z.enum(['circle', 'rect'], 'must be "circle" or "rect"'), 'circle'),
  radius_m: or(sizeUpTo(SCENE_RANGES.radius.max), 1),
  aspectR: or(sizeUpTo(ABSURD), 1),
  half_width_m: halfSide.nullish(),
  half_height_m: halfSide.nullish(),
  density: or(sizeUpTo(ABSURD), 1.5),
  restitution: amount.nullish(),
  friction: amount.nullish(),
  linDamp: amount.nullish(),
  linearDamping: or(amount, 0),
  angDamp: or(amount, 0),
  bullet: flag,
  groupIndex: or(z.int().min(-32_768).max(32_767), 0),
  categoryBits: or(bits, 1),
  maskBits: or(bits, 0xffff),
});

const pinSchema = z.looseObject(body);

const wallSchema = z.looseObject({
  ...solid,
  half_width_m: or(halfSide, 0.5),
  half_height_m: or(halfSide, 2.5),
  sensor: flag,
});

const springSchema = z.looseObject({
  ...part,
  p1_name: text,
  p2_name: text,
  spo1_ap_l_2d_m: vector,
  spo2_ap_l_2d_m: vector,
  length_m: or(amount, 0),
  strength_Npm: or(amount, 0.5),
  damper_Ns2pm2: or(amount, 0.5),
  drag_c: or(amount, 0),
  fixedLength: flag,
  navigationForNPC: flag,
  forCursor: flag,
});

const jointSchema = z.looseObject({
  ...part,
  jto1_name: text,
  jto2_name: text,
  jto1_ap_l_2d_m: vector,
  jto2_ap_l_2d_m: vector,
});

/** Counted before any part is looked at, so that a huge map is refused quickly. */
function mapOf<Part>(schema: z.ZodType<Part>, max: number) {
  const counted = z
    .record(z.string(), z.unknown(), 'must be an object of parts by name')
    .refine((parts) => Object.keys(parts).length <= max, `must hold at most ${max}`);
  return or(counted.pipe(z.record(z.string(), schema)), {});
}

const pixels = sizeUpTo(ABSURD);

export const captureSchema = z.looseObject({
  demoVersion: z.union([z.string(), z.number()]).nullish(),
  gravity: flag,
  canvasDimensions: or(z.object({ width: pixels, height: pixels }), { width: 600, height: 600 }),
  puckMapData: mapOf(puckSchema, SCENE_LIMITS.pucks),
  pinMapData: mapOf(pinSchema, SCENE_LIMITS.pins),
  wallMapData: mapOf(wallSchema, SCENE_LIMITS.walls),
  springMapData: mapOf(springSchema, SCENE_LIMITS.springs + SCENE_LIMITS.rods),
  jointMapData: mapOf(jointSchema, SCENE_LIMITS.hinges),
});

export type Capture = z.infer<typeof captureSchema>;
export type CapturedPuck = z.infer<typeof puckSchema>;
export type CapturedWall = z.infer<typeof wallSchema>;

/** For each map of parts, the fields that are converted. */
export const CONVERTED_FIELDS = {
  puckMapData: Object.keys(puckSchema.shape),
  pinMapData: Object.keys(pinSchema.shape),
  wallMapData: Object.keys(wallSchema.shape),
  springMapData: Object.keys(springSchema.shape),
  jointMapData: Object.keys(jointSchema.shape),
};
export type PartMap = keyof typeof CONVERTED_FIELDS;
export const PART_MAPS = Object.keys(CONVERTED_FIELDS) as PartMap[];

export function isCapture(document: object): boolean {
  return PART_MAPS.some((map) => map in document);
}
