import * as z from 'zod';
import { LIMITS } from '../limits';
import { allowedSettingsSchema, maxFileBytesSchema, reachSchema } from '../room';

const daysSchema = z.int().min(1).max(LIMITS.maxRetentionDays);

/** `GET /api/policy`: the most that the school allows a room, and how long it keeps records. */
export const policySchema = allowedSettingsSchema.extend({
  maxFileBytes: maxFileBytesSchema,
  /** For lessons with all that they hold, and for class lists that are no longer used. */
  retentionDays: daysSchema,
  auditRetentionDays: daysSchema,
});
export type Policy = z.infer<typeof policySchema>;

/** `PATCH /api/policy`. Strict, so that a misspelt rule is not taken to be in force. */
export const updatePolicyRequestSchema = policySchema.partial().strict();
export type UpdatePolicyRequest = z.infer<typeof updatePolicyRequestSchema>;

export const DEFAULT_POLICY: Policy = {
  chat: 'room',
  privateChat: true,
  files: 'room',
  names: 'typed',
  capacity: LIMITS.maxCapacity,
  maxFileBytes: LIMITS.defaultFileBytes,
  retentionDays: 90,
  auditRetentionDays: 365,
};

/** The modes of each setting, from the one that lets students do least. */
const NARROWEST_FIRST = {
  chat: reachSchema.options,
  files: reachSchema.options,
  names: ['generated', 'class', 'typed'],
} as const;

type ModeSetting = keyof typeof NARROWEST_FIRST;

export function isModeAllowed<Setting extends ModeSetting>(
  allowed: Pick<Policy, ModeSetting>,
  setting: Setting,
  mode: Policy[Setting],
): boolean {
  const modes: readonly string[] = NARROWEST_FIRST[setting];
  return modes.indexOf(mode) <= modes.indexOf(allowed[setting]);
}
