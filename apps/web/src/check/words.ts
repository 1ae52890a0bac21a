import type { CheckResults, Diagnosis, Outcome } from '@puckroom/net/check';
import { isSocketPath, PATHS } from '@puckroom/protocol';
import { PATH_WORDS } from '@/link/path-words';
import type { Tone } from '@/ui/badge';

export function describeOutcome(outcome: Outcome): { text: string; tone: Tone } {
  switch (outcome.status) {
    case 'testing':
      return { text: 'Testing…', tone: 'brand' };
    case 'works':
      return { text: `Works, ${Math.max(outcome.rttMs, 1)} ms`, tone: 'good' };
    case 'failed':
      return { text: outcome.failure === 'blocked' ? 'Blocked' : 'Failed', tone: 'bad' };
    case 'off':
      return { text: 'Not offered', tone: 'plain' };
    case 'needs-partner':
      return { text: 'Needs two devices', tone: 'plain' };
  }
}

export function describeVerdict({ bestPath }: Diagnosis): { text: string; tone: Tone } {
  if (!bestPath) return { text: 'This device cannot join a lesson.', tone: 'bad' };
  const path = `Its best path is: ${PATH_WORDS[bestPath].name}.`;
  return isSocketPath(bestPath)
    ? { text: `This device can join a lesson, though games may lag. ${path}`, tone: 'warn' }
    : { text: `This device is ready for a lesson. ${path}`, tone: 'good' };
}

/** Everything on the page as plain text, for a ticket or an email to IT. */
export function writeReport({ url, setup, outcomes }: CheckResults, diagnosis: Diagnosis): string {
  return [
    `Puckroom network check of ${url}`,
    `Time: ${new Date().toISOString()}`,
    `Browser: ${navigator.userAgent}`,
    `Address, as the server sees it: ${setup.address}`,
    '',
    describeVerdict(diagnosis).text,
    '',
    ...PATHS.map((path) => `${path}: ${describeOutcome(outcomes[path]).text}`),
    ...diagnosis.findings.map(({ title, advice }) => `\n${title}. ${advice}`),
  ].join('\n');
}
