import type { CheckResults, Diagnosis, Outcome } from '@puckroom/net/check';
import { isSocketPath, PATHS, type Path } from '@puckroom/protocol';
import type { Tone } from '@/ui/badge';

export const PATH_NAMES: Record<Path, { name: string; use: string }> = {
  direct: { name: 'Direct', use: 'From device to device' },
  'turn-udp': { name: 'Relay over UDP', use: 'When devices are kept apart' },
  'turn-tcp': { name: 'Relay over TCP', use: 'When UDP is blocked' },
  'turn-tls': { name: 'Relay over TLS', use: 'When only the web’s port is open' },
  websocket: { name: 'WebSocket', use: 'When WebRTC cannot be used' },
  polling: { name: 'HTTP polling', use: 'Starts every lesson, and is the last resort' },
};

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
  const path = `Its best path is: ${PATH_NAMES[bestPath].name}.`;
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
