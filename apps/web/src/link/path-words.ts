import type { Path } from '@puckroom/protocol';

/** Each path in words for a classroom. IT gets the path's own name, on the check page. */
export const PATH_WORDS: Record<Path, { label: string; sentence: string }> = {
  direct: { label: 'Direct', sentence: 'Straight to your teacher’s computer.' },
  'turn-udp': { label: 'Relay', sentence: 'Through the school’s fast relay.' },
  'turn-tcp': { label: 'Relay', sentence: 'Through the school’s relay.' },
  'turn-tls': { label: 'Relay', sentence: 'Through the school’s relay, on the web’s own port.' },
  websocket: { label: 'Server', sentence: 'Through the school’s server.' },
  polling: { label: 'Slow server', sentence: 'Through the school’s server, the slow way.' },
};

export function toneOfRtt(rttMs: number | null): 'plain' | 'good' | 'warn' | 'bad' {
  if (rttMs === null) return 'plain';
  if (rttMs < 120) return 'good';
  return rttMs < 350 ? 'warn' : 'bad';
}
