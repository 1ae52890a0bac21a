import * as z from 'zod';
import { LIMITS } from './limits';
import { seatRoleSchema } from './seat';
import { idSchema, lineSchema } from './text';

export const chatDraftSchema = z.object({
  /** Chosen by the sender, so that a message sent again after a drop is stored once. */
  id: idSchema.optional(),
  text: lineSchema(LIMITS.chatLength),
  /** One seat. Without it, the room's chat mode decides who a student's message reaches. */
  to: idSchema.optional(),
  /** Only for the teacher: shown across every student's stage. */
  announcement: z.boolean().optional(),
});
export type ChatDraft = z.infer<typeof chatDraftSchema>;

const correspondentSchema = z.object({ seatId: idSchema, name: z.string(), role: seatRoleSchema });

export const chatMessageSchema = z.object({
  id: idSchema,
  from: correspondentSchema,
  /** Null for the whole room. The teacher can read every message. */
  to: correspondentSchema.nullable(),
  text: z.string(),
  announcement: z.boolean(),
  sentAt: z.iso.datetime(),
});
export type ChatMessage = z.infer<typeof chatMessageSchema>;
