// Usage: try-relay.ts URL USERNAME CREDENTIAL [PEER]
// Runs on a machine of the lab. Asks for a relay to PEER, or to the relay's own address, and prints
// "allowed" or the TURN server's error code.
import { parseTurnUrl } from '@puckroom/protocol';
import { Allocation, TurnRefusal } from '../../../apps/api/src/turn/allocation';

const [url = '', username = '', credential = '', peer] = process.argv.slice(2);
const address = parseTurnUrl(url);
if (!address) throw new Error(`Not a TURN URL: ${url}`);

try {
  const relay = await Allocation.open(
    address,
    { username, credential },
    AbortSignal.timeout(10_000),
  );
  await relay.permit({ ip: peer ?? relay.endpoint.ip, port: 9 }).finally(() => relay.close());
  console.log('allowed');
} catch (error) {
  if (!(error instanceof TurnRefusal)) throw error;
  console.log(String(error.code));
}
