import type { ErrorCode } from '@puckroom/protocol';

type Counts<Key extends string> = Partial<Record<Key, number>>;

/**
 * What this process has counted since it started. These are plain numbers, read at each scrape:
 * prom-client's own counters check and hash their labels on every call, which the relay cannot afford.
 */
export const tally = {
  relayedFrames: { snapshot: 0, toHost: 0, toSeat: 0 },
  refusals: { http: {} as Counts<ErrorCode>, socket: {} as Counts<ErrorCode> },
};

export function countRefusal(transport: keyof typeof tally.refusals, code: ErrorCode): void {
  const counts = tally.refusals[transport];
  counts[code] = (counts[code] ?? 0) + 1;
}
