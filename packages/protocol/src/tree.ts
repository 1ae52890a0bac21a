import * as z from 'zod';
import { FAN_OUTS, LANES, TREE_LIMITS } from './lanes';
import { idSchema, lineSchema } from './text';

export const fanOutSchema = z.enum(FAN_OUTS);

/** A file that the host offers to the whole class. The server never stores its contents. */
export const handoutSchema = z.object({
  id: idSchema,
  name: lineSchema(TREE_LIMITS.fileNameLength),
  bytes: z.int().min(0),
});
export type Handout = z.infer<typeof handoutSchema>;

/** What the host sends down the tree. It comes through the server, so no student can forge it. */
export const treePlanSchema = z.object({
  /** Ed25519, in hex. Each host page makes a new one. */
  publicKey: z.string().regex(/^[0-9a-f]{64}$/),
  /** With none, the tree is not built, and students hold no peers to each other. */
  lanes: z.array(z.enum(LANES)).max(LANES.length),
  presenting: z.boolean(),
  handouts: z.array(handoutSchema).max(TREE_LIMITS.handouts),
});
export type TreePlan = z.infer<typeof treePlanSchema>;

/** What a student's device and network allow: `none` is fed by the server. */
export const abilitySchema = z.enum(['forwarder', 'leaf', 'none']);
export type Ability = z.infer<typeof abilitySchema>;

export const newParentRequestSchema = z.object({
  /** The parent to leave, so that a request that crossed with a move changes nothing. */
  parentId: idSchema,
  /** The parent altered or withheld data, and should forward to no one. */
  atFault: z.boolean(),
});
export type NewParentRequest = z.infer<typeof newParentRequestSchema>;

export const blockWantSchema = z.object({
  handoutId: idSchema,
  indexes: z.array(z.int().min(0)).min(1).max(TREE_LIMITS.wantedBlocks),
});
export type BlockWant = z.infer<typeof blockWantSchema>;

/** A seat's neighbours. A student with no parent is fed by the server. */
export interface TreePlace {
  parentId: string | null;
  childIds: string[];
}

/** Each student's parent, by seat id. */
export type TreeLayout = Record<string, string | null>;
