import { LIMITS, PuckroomError } from '@puckroom/protocol';
import { isDatabaseOutage } from '../database/outage';
import { TokenBucket } from '../limits/token-bucket';
import { describeError } from '../logs/describe-error';
import { log } from '../logs/log';

/** An outage fails every request, and the log needs to hear of it only now and then. */
const outageWarnings = new TokenBucket({ count: 1, seconds: 60 });

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

/** Names the first field at fault and the reason. */
export function invalidPayload([issue]: readonly Issue[]): PuckroomError {
  const path = issue?.path?.map((part) => String(typeof part === 'object' ? part.key : part));
  const message = path?.length ? `${path.join('.')}: ${issue?.message ?? ''}` : issue?.message;
  return new PuckroomError('invalid-payload', message?.slice(0, 300));
}

export function assertBelowQuota(owned: number, quota: number, things: string): void {
  if (owned < quota) return;
  throw new PuckroomError('too-large', `You have ${quota} ${things}. Delete an old one first.`);
}

export function nestedTooDeeply(): PuckroomError {
  return new PuckroomError('too-large', `That nests more than ${LIMITS.jsonDepth} levels deep.`);
}

/** What a client is told of a failure. One that nobody foresaw is logged, and never described. */
export function toRefusal(error: unknown): PuckroomError {
  if (error instanceof PuckroomError) return error;
  if (isDatabaseOutage(error)) {
    warnOfOutage(error);
    return new PuckroomError('unavailable');
  }
  log.error({ fault: error }, 'Something failed unexpectedly.');
  return new PuckroomError('internal');
}

/** For work that no client waits on, and that a later pass repeats. */
export function logFailure(error: unknown): void {
  toRefusal(error);
}

/** The code tells a full disk from a refused connection. The stack would add nothing. */
function warnOfOutage(error: unknown): void {
  if (!outageWarnings.take()) return;
  const { code, cause } = describeError(error);
  log.warn({ code: cause?.code ?? code }, 'The database is unavailable.');
}
