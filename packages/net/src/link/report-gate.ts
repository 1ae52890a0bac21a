import type { LinkReport } from '@puckroom/protocol';

const REPEAT_MS = 10_000;
/** A round trip must change by both of these to be news. */
const NOTABLE = { ms: 10, share: 0.5 };

/** Holds back routine reports that say nothing new. They are all that a direct student costs the server. */
export class ReportGate {
  private last: (LinkReport & { atMs: number }) | null = null;

  /** One that asks for video always is: the host answers each, and so tells of a place come free. */
  isDue({ path, rttMs, wantsVideo }: LinkReport, nowMs = performance.now()): boolean {
    const { last } = this;
    if (wantsVideo || last?.path !== path || nowMs - last.atMs >= REPEAT_MS) return true;
    if (rttMs === null || last.rttMs === null) return rttMs !== last.rttMs;
    const leastMs = Math.max(NOTABLE.ms, NOTABLE.share * Math.min(rttMs, last.rttMs));
    return Math.abs(rttMs - last.rttMs) > leastMs;
  }

  noteSent(report: LinkReport, nowMs = performance.now()): void {
    this.last = { ...report, atMs: nowMs };
  }
}
