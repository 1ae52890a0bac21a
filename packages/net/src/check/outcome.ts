/** Why a path did not work, as far as this device can tell. */
export type Failure =
  /** Nothing answered. */
  | 'blocked'
  | 'no-webrtc'
  /** The relay answered, but refused the credentials. */
  | 'refused'
  /** The relay gave an address, but passed no data. */
  | 'silent';

export type Outcome =
  | { status: 'testing' }
  | { status: 'works'; rttMs: number }
  | { status: 'failed'; failure: Failure }
  /** The server does not offer this path. */
  | { status: 'off' }
  /** The direct path takes two devices, and there is only this one so far. */
  | { status: 'needs-partner' };

export const failed = (failure: Failure): Outcome => ({ status: 'failed', failure });

/** A firewall that drops packets gives no answer, so only time tells a blocked path from a slow one. */
export const PROBE_TIMEOUT_MS = 8_000;

const PINGS = 5;

/** The median of a few round trips, one after another. */
export async function timeRoundTrips(ping: () => Promise<unknown>): Promise<Outcome> {
  const timesMs: number[] = [];
  while (timesMs.length < PINGS) {
    const sentAtMs = performance.now();
    await ping();
    timesMs.push(performance.now() - sentAtMs);
  }
  const medianMs = timesMs.sort((a, b) => a - b)[PINGS >> 1] ?? 0;
  return { status: 'works', rttMs: Math.round(medianMs) };
}

/** The probe's outcome, or null if it fails or takes too long. */
export function withinTimeout(probe: Promise<Outcome>): Promise<Outcome | null> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(null), PROBE_TIMEOUT_MS);
    void probe.then(resolve, () => resolve(null)).finally(() => clearTimeout(timer));
  });
}
