import {
  parseTurnUrl,
  PATHS,
  type ErrorCode,
  type Path,
  type TurnAddress,
} from '@puckroom/protocol';
import type { CheckResults } from './network-check';
import type { Failure } from './outcome';
import { serversOver } from './relay-probe';

/** Something for IT to know, and what to change. */
export interface Finding {
  id: string;
  title: string;
  advice: string;
}

export interface Diagnosis {
  /** The path that a student on this device would get, of those that could be tried. */
  bestPath: Path | null;
  findings: Finding[];
}

/** Null until every path has an outcome. */
export function diagnose(results: CheckResults): Diagnosis | null {
  const { outcomes } = results;
  if (PATHS.some((path) => outcomes[path].status === 'testing')) return null;

  // Every lesson needs a socket, whichever path carries its picture.
  const works = (path: Path) => outcomes[path].status === 'works';
  const bestPath = works('polling') ? (PATHS.find(works) ?? null) : null;
  return { bestPath, findings: [...socketFindings(results), ...peerFindings(results)] };
}

/** Why the check could not even begin. */
export function explainStop(reason: ErrorCode, url: string): Finding {
  if (reason === 'wrong-origin') {
    return {
      id: reason,
      title: 'The server does not know itself by this address',
      advice: `Set PUBLIC_URL to ${url}, and have your reverse proxy pass on the Host header.`,
    };
  }
  if (reason === 'rate-limited') {
    return { id: reason, title: 'Too many checks at once', advice: 'Try again in a minute.' };
  }
  return {
    id: 'no-answer',
    title: 'The server did not answer',
    advice: `Check that Puckroom is running, and that no proxy or filter blocks ${url}/api/.`,
  };
}

function failureOf({ outcomes }: CheckResults, path: Path): Failure | null {
  const outcome = outcomes[path];
  return outcome.status === 'failed' ? outcome.failure : null;
}

function* socketFindings(results: CheckResults): Generator<Finding> {
  const { url, setup } = results;
  if (failureOf(results, 'polling')) {
    yield {
      id: 'polling-blocked',
      title: 'Lessons cannot reach the server',
      advice: `Have your reverse proxy and web filter pass GET and POST requests for ${url}/socket.io/, and let each stay open for 60 seconds.`,
    };
  }
  if (failureOf(results, 'websocket')) {
    yield {
      id: 'websocket-blocked',
      title: 'WebSocket is blocked',
      advice: `Allow WebSocket to ${url} in the web filter. If Puckroom is behind a reverse proxy of your own, have it pass on the Upgrade and Connection headers.`,
    };
  }
  if (setup.untrustedProxy) {
    yield {
      id: 'untrusted-proxy',
      title: "The server sees a proxy's address in place of this device's",
      advice: `If ${setup.address} is your own reverse proxy, name it in PUCKROOM_TRUST_PROXY. Until then, one person's wrong guesses slow everyone's sign-in.`,
    };
  }
}

function* peerFindings(results: CheckResults): Generator<Finding> {
  if (PATHS.some((path) => failureOf(results, path) === 'no-webrtc')) {
    yield {
      id: 'no-webrtc',
      title: 'WebRTC is turned off in this browser',
      advice: 'Allow it in the browser policy, or in the extension that blocks it.',
    };
    return;
  }
  if (failureOf(results, 'direct')) {
    yield {
      id: 'devices-apart',
      title: 'The two devices cannot reach each other',
      advice:
        "Client isolation, separate VLANs or a firewall keeps them apart. That is fine: the server carries their traffic. For the direct path, allow UDP between students' and teachers' devices.",
    };
  }

  // A relay that is down looks blocked from everywhere, and no firewall rule would help.
  const { relay } = results.setup;
  if (relay.status === 'off') {
    yield {
      id: 'no-relay',
      title: 'This server has no relay',
      advice:
        'Install coturn and restart Puckroom, or set PUCKROOM_TURN_URLS and PUCKROOM_TURN_SECRET.',
    };
  } else if (relay.status === 'failing') {
    yield {
      id: 'relay-failing',
      title: "The server's relay is not working",
      advice: relay.problem,
    };
  } else {
    for (const transport of ['udp', 'tcp', 'tls'] as const)
      yield* relayFindings(results, transport);
  }
}

function* relayFindings(
  results: CheckResults,
  transport: TurnAddress['transport'],
): Generator<Finding> {
  const failure = failureOf(results, `turn-${transport}`);
  const address = parseTurnUrl(serversOver(transport, results.setup.ice)[0]?.urls[0] ?? '');
  if (!failure || !address) return;

  const { host, port } = address;
  const protocol = transport.toUpperCase();
  const id = `${transport}-${failure}`;
  // Chromium reports a failed look-up even for a name that works, so the name itself is judged.
  if (transport === 'udp' && failure === 'blocked' && !/[.:]/.test(host)) {
    yield {
      id: 'short-name',
      title: `The relay's name, ${host}, is too short for UDP`,
      advice: `WebRTC ignores DNS search domains. Give the server its full name, or name the relay by its IP address in PUCKROOM_TURN_URLS. Then check again.`,
    };
  } else if (failure !== 'blocked') {
    yield {
      id,
      title: `Port ${port} answers over ${protocol}, but does not relay`,
      advice: `Check that port ${port} of ${host} leads to Puckroom's own coturn, and run "puckroom doctor" on the server.`,
    };
  } else if (transport === 'tls') {
    yield {
      id,
      title: `The relay on port ${port} is blocked`,
      advice: `Exempt ${host} from TLS inspection, and allow traffic other than HTTP to its TCP port ${port}. The relay also needs a certificate that this device trusts: clicking through a warning is not enough.`,
    };
  } else {
    yield {
      id,
      title: `${protocol} port ${port} is blocked`,
      advice: `Allow ${protocol} from students' and teachers' devices to port ${port} of ${host}, and have their DNS answer for exactly that name.`,
    };
  }
}
