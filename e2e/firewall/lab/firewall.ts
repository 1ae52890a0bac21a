import { ADDRESSES, type Network } from './network';
import { PROXY_PORTS } from './proxy';

const { server, proxy } = ADDRESSES;

/** What a device may send, as nftables matches. Only that and its replies pass. */
export const FIREWALLS = {
  open: ['ether type ip'],
  clientIsolation: [`ip daddr ${server}`],
  noUdp: ['ip protocol tcp'],
  only443: ['tcp dport 443'],
  onlyProxy: [`ip daddr ${proxy} tcp dport { ${Object.values(PROXY_PORTS).join(', ')} }`],
};

/**
 * Replaces a machine's rules in one step. They cut connections that are already open, too. Packets
 * are lost at the switch, as in a school: a drop in the sender's own kernel would tell the sender.
 */
export async function setFirewall(
  network: Network,
  device: 'teacher' | 'student',
  allowed: string[],
) {
  const replies = allowed.map((match) => match.replace('daddr', 'saddr').replace('dport', 'sport'));
  await network.machines.router.run([
    'nft',
    `table bridge ${device}
     delete table bridge ${device}
     table bridge ${device} {
       ${chain('prerouting', `iifname != ${device}`, allowed)}
       ${chain('postrouting', `oifname != ${device}`, replies)}
     }`,
  ]);
}

function chain(hook: string, otherDevices: string, allowed: string[]): string {
  const rules = [otherDevices, 'ether type arp', ...allowed].map((match) => `${match} accept`);
  return `chain ${hook} { type filter hook ${hook} priority 0; policy drop; ${rules.join('; ')}; }`;
}
