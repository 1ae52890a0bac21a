import {
  CLIENT_EVENTS,
  PuckroomError,
  type ClientEvent,
  type EventRule,
  type SeatRole,
} from '@puckroom/protocol';
import { jsonSize } from '../common/json-size';
import { invalidPayload, nestedTooDeeply } from '../common/refusals';
import { TokenBucket } from '../limits/token-bucket';

const RULES = new Map<unknown, EventRule>(Object.entries(CLIENT_EVENTS));

export function isClientEvent(event: unknown): event is ClientEvent {
  return RULES.has(event);
}

/** Holds one seat to the rules of `CLIENT_EVENTS`. The cheapest check comes first. */
export class EventGuard {
  private readonly buckets = new Map<ClientEvent, TokenBucket>();

  constructor(private readonly role: SeatRole) {}

  /** Returns the payload as its schema parsed it, or throws the refusal. */
  check(event: ClientEvent, args: unknown[]): unknown {
    const { rates, maxBytes, schema }: EventRule = CLIENT_EVENTS[event];
    const rate = rates[this.role];
    if (!rate) throw new PuckroomError('forbidden');

    let bucket = this.buckets.get(event);
    if (!bucket) this.buckets.set(event, (bucket = new TokenBucket(rate)));
    if (!bucket.take()) throw new PuckroomError('rate-limited');

    if (args.length > 1) throw new PuckroomError('invalid-payload', 'An event takes one payload.');
    const bytes = jsonSize(args[0]);
    if (bytes === null) throw nestedTooDeeply();
    if (bytes > maxBytes) {
      throw new PuckroomError(
        'too-large',
        `That is too large to send: the limit is ${maxBytes} bytes.`,
      );
    }

    const parsed = schema.safeParse(args[0]);
    if (!parsed.success) throw invalidPayload(parsed.error.issues);
    return parsed.data;
  }
}
