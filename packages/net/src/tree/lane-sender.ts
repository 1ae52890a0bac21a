import { KIB, TREE_LIMITS, type Lane } from '@puckroom/protocol';
import type { SeatSocket } from '../room/seat-socket';
import type { Children } from './children';
import { InOrder } from './in-order';
import type { Signer } from './keys';
import { sealPacket, type PacketBody } from './packet';
import { HEARTBEAT_MS } from './trust';

/** Past this much waiting on the socket, the server's copy is dropped. */
const MAX_BUFFERED_BYTES: Record<Lane, number> = { live: 32 * KIB, bulk: 1024 * KIB };
const MAX_UNSIGNED = 30;
const MAX_PAYLOAD_BYTES = TREE_LIMITS.packetBytes - KIB;

export interface LaneOutlets {
  socket: SeatSocket;
  children: Children;
  signer: Promise<Signer>;
  /** When the host made its key, on this page's clock. */
  epochMs: number;
}

/** Numbers and signs one lane's packets, and sends each to the host's children and the server. */
export class LaneSender {
  private readonly signing = new InOrder();
  private sequence = 0;
  private sentAtMs = -Infinity;

  constructor(
    private readonly lane: Lane,
    private readonly outlets: LaneOutlets,
  ) {}

  /** Returns false if the payload is too large, or signing has fallen behind. */
  send(kind: PacketBody['kind'], payload: Uint8Array): boolean {
    if (payload.length > MAX_PAYLOAD_BYTES || this.signing.pending >= MAX_UNSIGNED) return false;
    const { lane } = this;
    const { socket, children, signer, epochMs } = this.outlets;
    this.sentAtMs = performance.now();
    const sentAtMs = Math.round(this.sentAtMs - epochMs);
    const body = { kind, lane, sequence: this.sequence++, sentAtMs, payload };

    this.signing.add(
      signer.then((ready) => sealPacket(body, ready)),
      (packet) => {
        children.forward(lane, packet);
        if (socket.bufferedBytes > MAX_BUFFERED_BYTES[lane]) return;
        socket.send('tree:packet', { fanOut: lane, packet });
      },
    );
    return true;
  }

  /** Keeps the lane from falling silent, so that a student can tell a parent who has. */
  beat(): void {
    if (performance.now() - this.sentAtMs >= HEARTBEAT_MS * 0.7) {
      this.send('heartbeat', new Uint8Array());
    }
  }
}
