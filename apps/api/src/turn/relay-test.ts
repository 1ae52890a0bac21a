import type { RelayHealth, TurnAddress } from '@puckroom/protocol';
import { Allocation, TurnRefusal } from './allocation';
import type { TurnCredentials } from './credentials';
import type { Endpoint } from './stun';

const TIMEOUT_MS = 4_000;

type RelayVerdict = Exclude<RelayHealth, { status: 'off' }>;

/**
 * Does what two relayed browsers do: takes two relay addresses, and sends data there and back.
 * A failure names the setting to look at.
 */
export async function testRelay(
  address: TurnAddress,
  credentials: TurnCredentials,
  timeoutMs = TIMEOUT_MS,
): Promise<RelayVerdict> {
  const signal = AbortSignal.timeout(timeoutMs);
  const opened: Allocation[] = [];
  const allocate = async () => {
    const allocation = await Allocation.open(address, credentials, signal).catch((error: unknown) =>
      fail(explainNoAllocation(error, address)),
    );
    opened.push(allocation);
    return allocation;
  };

  try {
    const near = await allocate();
    const far = await allocate();
    const { ip } = near.endpoint;
    if (!(await permits(near, far.endpoint)) || !(await permits(far, near.endpoint))) {
      fail(`coturn refuses to relay to its own address. Set allowed-peer-ip=${ip}.`);
    }
    if (await permits(near, neighbourOf(near.endpoint))) {
      fail(`coturn relays to other machines. Deny every peer, and set only allowed-peer-ip=${ip}.`);
    }

    const sentAtMs = performance.now();
    await near
      .reach(far)
      .then(() => far.reach(near))
      .catch(() =>
        fail(
          `Data sent to coturn's relay address ${ip} is lost. Remove external-ip, and set relay-ip to an address of coturn's own.`,
        ),
      );
    return { status: 'ok', rttMs: Math.round(performance.now() - sentAtMs) };
  } catch (error) {
    return { status: 'failing', problem: (error as Error).message };
  } finally {
    for (const allocation of opened) allocation.close();
  }
}

function fail(problem: string): never {
  throw new Error(problem);
}

async function permits(allocation: Allocation, peer: Endpoint): Promise<boolean> {
  try {
    await allocation.permit(peer);
    return true;
  } catch (error) {
    if (error instanceof TurnRefusal) return false;
    return fail('coturn stopped answering. Read its log.');
  }
}

/** The address next door, which an allow list wider than the relay itself is sure to cover. */
function neighbourOf({ ip, port }: Endpoint): Endpoint {
  return { ip: ip.replace(/\d+$/, (last) => String(Number(last) ^ 1)), port };
}

function explainNoAllocation(error: unknown, { transport, host, port }: TurnAddress): string {
  if (!(error instanceof TurnRefusal)) {
    const { name, code, message } = error as NodeJS.ErrnoException;
    const cause = name === 'AbortError' ? 'timed out' : (code ?? message);
    return `No relay at ${host}:${port} over ${transport.toUpperCase()} (${cause}). Check that coturn is running, and that PUCKROOM_TURN_URLS leads to it.`;
  }
  switch (error.code) {
    case 401:
      return "coturn refuses Puckroom's credentials. PUCKROOM_TURN_SECRET must equal its static-auth-secret, and their clocks must agree.";
    case 486:
      return 'coturn is over a quota. Raise user-quota or total-quota.';
    case 508:
      return 'coturn has no free relay port. Check relay-ip, min-port and max-port.';
    default:
      return error.message;
  }
}
