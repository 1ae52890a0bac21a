import {
  checkSetupSchema,
  isErrorBody,
  PuckroomError,
  SOCKET_PATHS,
  type CheckSetup,
  type ErrorCode,
  type Path,
} from '@puckroom/protocol';
import { probeDirect, type Pairing } from './direct-probe';
import { PROBE_TIMEOUT_MS, type Outcome } from './outcome';
import { probeRelay } from './relay-probe';
import { probeSocket } from './socket-probe';

export interface CheckResults {
  /** The origin that was checked. */
  url: string;
  setup: CheckSetup;
  outcomes: Record<Path, Outcome>;
}

export type CheckState =
  | { stage: 'starting' }
  | { stage: 'stopped'; reason: ErrorCode }
  | ({ stage: 'probing' } & CheckResults);

export interface CheckOptions {
  url: string;
  pairing: Pairing;
  /** Ends the check, which otherwise goes on waiting for a second device. */
  signal: AbortSignal;
  onChange: (state: CheckState) => void;
}

const TESTING: Outcome = { status: 'testing' };

/** Tries every path from this device at once, and reports each as it settles. */
export async function runCheck({ url, pairing, signal, onChange }: CheckOptions): Promise<void> {
  const publish = (state: CheckState) => {
    if (!signal.aborted) onChange(state);
  };
  publish({ stage: 'starting' });

  let setup: CheckSetup;
  try {
    setup = await fetchSetup(url);
  } catch (error) {
    const reason = error instanceof PuckroomError ? error.code : 'unavailable';
    publish({ stage: 'stopped', reason });
    return;
  }
  if (signal.aborted) return;

  let outcomes: Record<Path, Outcome> = {
    direct: TESTING,
    'turn-udp': TESTING,
    'turn-tcp': TESTING,
    'turn-tls': TESTING,
    websocket: TESTING,
    polling: TESTING,
  };
  const record = (path: Path) => (outcome: Outcome) => {
    outcomes = { ...outcomes, [path]: outcome };
    publish({ stage: 'probing', url, setup, outcomes });
  };

  const { ice } = setup;
  publish({ stage: 'probing', url, setup, outcomes });
  probeDirect({ url, ice, pairing, signal, onOutcome: record('direct') });
  for (const transport of ['udp', 'tcp', 'tls'] as const) {
    void probeRelay(transport, ice).then(record(`turn-${transport}`));
  }
  for (const path of SOCKET_PATHS) void probeSocket(path, url).then(record(path));
}

async function fetchSetup(url: string): Promise<CheckSetup> {
  const signal = AbortSignal.timeout(2 * PROBE_TIMEOUT_MS);
  const response = await fetch(`${url}/api/check`, { method: 'POST', signal });
  const body: unknown = await response.json();
  if (isErrorBody(body)) throw PuckroomError.from(body);
  return checkSetupSchema.parse(body);
}
