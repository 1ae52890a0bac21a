import * as z from 'zod';
import { idSchema, lineSchema } from '../text';
import { pageQuerySchema } from './paging';

/** `moderation` is all that staff do to rooms, classes and students' seats. */
export const auditKindSchema = z.enum(['sign-in', 'administration', 'moderation']);
export type AuditKind = z.infer<typeof auditKindSchema>;

/** The fields of a request. Text that someone typed is never kept, and stands as `WITHHELD`. */
export const auditDetailsSchema = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.boolean()]).nullable(),
);
export type AuditDetails = z.infer<typeof auditDetailsSchema>;
export const WITHHELD = '…';

export const auditEntrySchema = z.object({
  id: idSchema,
  at: z.iso.datetime(),
  kind: auditKindSchema,
  /** A route, such as `DELETE /api/users/:id`, or a command. */
  action: z.string(),
  /** The error's code, for a sign-in that was refused. */
  refusal: z.string().nullable(),
  /** The email address of whoever acted. */
  actor: z.string().nullable(),
  /** The network address that the request came from. */
  address: z.string().nullable(),
  /** The account, room or class that was acted on, as it was called then. */
  subject: z.string().nullable(),
  /** The name of the seat that was acted on, for as long as the seat is stored. */
  student: z.string().nullable(),
  details: auditDetailsSchema,
});
export type AuditEntry = z.infer<typeof auditEntrySchema>;

/** `GET /api/audit`, the newest first. */
export const auditQuerySchema = pageQuerySchema.extend({
  kind: auditKindSchema.optional(),
  /** Part of the actor or the subject. */
  search: lineSchema(254).optional(),
});
export type AuditQuery = z.infer<typeof auditQuerySchema>;
