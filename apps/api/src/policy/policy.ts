import {
  DEFAULT_POLICY,
  isModeAllowed,
  policySchema,
  PuckroomError,
  type AllowedSettings,
  type Policy,
} from '@puckroom/protocol';
import type { Transaction } from '../database/database';

const storedSchema = policySchema.partial();

/** Read afresh for each use, so that every node obeys a change at once. */
export async function readPolicy(db: Transaction): Promise<Policy> {
  return toPolicy((await db.policy.findFirst())?.rules);
}

/** Only the rules that an administrator has changed are stored. */
export function toPolicy(storedRules: unknown): Policy {
  return { ...DEFAULT_POLICY, ...storedSchema.parse(storedRules ?? {}) };
}

export function allowedBy({ chat, privateChat, files, names, capacity }: Policy): AllowedSettings {
  return { chat, privateChat: privateChat && chat === 'room', files, names, capacity };
}

/** Refuses a teacher's choice that goes beyond what the school allows. */
export function assertAllowed(policy: Policy, chosen: Partial<AllowedSettings>): void {
  const allowed = allowedBy(policy);
  if (chosen.capacity && chosen.capacity > allowed.capacity) {
    const message = `Your school allows at most ${allowed.capacity} seats in a room.`;
    throw new PuckroomError('against-policy', message);
  }
  if (chosen.privateChat && !allowed.privateChat) throw new PuckroomError('against-policy');
  for (const setting of ['chat', 'files', 'names'] as const) {
    const mode = chosen[setting];
    if (mode && !isModeAllowed(allowed, setting, mode)) throw new PuckroomError('against-policy');
  }
}
