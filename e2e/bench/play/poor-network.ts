import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import type { Random } from '@puckroom/game';
import type { WebRtc } from '@puckroom/net';
import { NODE_WEBRTC } from '@puckroom/net/node-webrtc';

const LOOPBACK = '127.0.0.1';
const LOOPBACK_PORT = /(?<= udp \d+ 127\.0\.0\.1 )\d+/i;

export interface Faults {
  /** The share of packets lost, in each direction. */
  loss: number;
  /** Each packet is held for a time of its own in this range, so some overtake others. */
  delayMs: { least: number; most: number };
}

/** UDP relays on loopback that lose and delay packets, and a WebRTC that has no other way. */
export class PoorNetwork {
  private readonly relays = new Set<Socket>();

  constructor(
    private readonly faults: Faults,
    private readonly random: Random,
  ) {}

  get webrtc(): WebRtc {
    const relayTo = (port: number) => this.relayTo(port);
    const { implementation, config } = NODE_WEBRTC;
    class RTCPeerConnection extends implementation.RTCPeerConnection {
      override async addIceCandidate({ candidate, sdpMid }: RTCIceCandidate) {
        const [port] = LOOPBACK_PORT.exec(candidate) ?? [];
        if (!port) return;
        const relayed = candidate.replace(LOOPBACK_PORT, String(await relayTo(Number(port))));
        await super.addIceCandidate({ candidate: relayed, sdpMid });
      }

      /** The host must not learn of a way round the relay. */
      override dispatchEvent(event: Event) {
        return event.type === 'icecandidate' || super.dispatchEvent(event);
      }
    }
    return { implementation: { ...implementation, RTCPeerConnection }, config };
  }

  close(): void {
    for (const relay of this.relays) relay.close();
    this.relays.clear();
  }

  private async relayTo(hostPort: number): Promise<number> {
    const { loss, delayMs } = this.faults;
    const relay = createSocket('udp4').bind(0, LOOPBACK);
    this.relays.add(relay);
    let studentPort = 0;
    relay.on('message', (packet, { port }) => {
      if (port !== hostPort) studentPort = port;
      if (this.random() < loss) return;
      const to = port === hostPort ? studentPort : hostPort;
      const heldMs = delayMs.least + (delayMs.most - delayMs.least) * this.random();
      setTimeout(() => this.relays.has(relay) && relay.send(packet, to, LOOPBACK), heldMs);
    });
    await once(relay, 'listening');
    return relay.address().port;
  }
}
