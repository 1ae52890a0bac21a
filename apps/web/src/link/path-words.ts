import type { Path } from '@puckroom/protocol';

interface PathWords {
  /** For a classroom. */
  label: string;
  sentence: string;
  /** A report also goes to IT, so it tells the three relays apart. */
  inReport: string;
  /** For IT, on the check page. */
  name: string;
  use: string;
}

export const PATH_WORDS: Record<Path, PathWords> = {
  direct: {
    label: 'Direct',
    sentence: 'Straight to your teacher’s computer.',
    inReport: 'Direct',
    name: 'Direct',
    use: 'From device to device',
  },
  'turn-udp': {
    label: 'Relay',
    sentence: 'Through the school’s fast relay.',
    inReport: 'Relay (UDP)',
    name: 'Relay over UDP',
    use: 'When devices are kept apart',
  },
  'turn-tcp': {
    label: 'Relay',
    sentence: 'Through the school’s relay.',
    inReport: 'Relay (TCP)',
    name: 'Relay over TCP',
    use: 'When UDP is blocked',
  },
  'turn-tls': {
    label: 'Relay',
    sentence: 'Through the school’s relay, on the web’s own port.',
    inReport: 'Relay (TLS)',
    name: 'Relay over TLS',
    use: 'When only the web’s port is open',
  },
  websocket: {
    label: 'Server',
    sentence: 'Through the school’s server.',
    inReport: 'Server',
    name: 'WebSocket',
    use: 'When WebRTC cannot be used',
  },
  polling: {
    label: 'Slow server',
    sentence: 'Through the school’s server, the slow way.',
    inReport: 'Slow server',
    name: 'HTTP polling',
    use: 'Starts every lesson, and is the last resort',
  },
};

export function toneOfRtt(rttMs: number | null): 'plain' | 'good' | 'warn' | 'bad' {
  if (rttMs === null) return 'plain';
  if (rttMs < 120) return 'good';
  return rttMs < 350 ? 'warn' : 'bad';
}
