import { expect, test } from 'vitest';
import { ReportGate } from './report-gate';

test.for([
  ['nothing new', 40, { rttMs: 50 }, 9_000, false],
  ['a small round trip that doubles', 3, { rttMs: 9 }, 2_000, false],
  ['nothing new, after ten seconds', 40, {}, 10_000, true],
  ['a much longer round trip', 40, { rttMs: 70 }, 2_000, true],
  ['a much shorter round trip', 70, { rttMs: 40 }, 2_000, true],
  ['the first round trip', null, { rttMs: 3 }, 2_000, true],
  ['another path', 40, { path: 'websocket' }, 2_000, true],
  ['a wish for video', 40, { wantsVideo: true }, 2_000, true],
])('whether a routine report is due with %s', ([, rttMs, change, nowMs, isDue]) => {
  const gate = new ReportGate();
  gate.noteSent({ path: 'direct', rttMs }, 0);
  expect(gate.isDue({ path: 'direct', rttMs, ...change }, nowMs)).toBe(isDue);
});
