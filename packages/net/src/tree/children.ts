import { LANES, type Lane, type Rate } from '@puckroom/protocol';
import type { PeerRequest } from '../peer/signalling';
import { RateWindow } from '../rate-window';
import { openEdge, type Edge } from './edge';
import { decodeWant, type BlockRef } from './packet';

/** 125 MB of blocks a second, which no honest child exceeds. */
const WANT_RATE: Rate = { count: 2_000, seconds: 1 };

export type WantHandler = (block: BlockRef, child: Edge) => void;

/** The edges from the host, or from a student who forwards, down to the children they were given. */
export class Children {
  private allowed: ReadonlySet<string> = new Set();
  private lanes: readonly Lane[] = [];
  private readonly edges = { live: new Map<string, Edge>(), bulk: new Map<string, Edge>() };

  constructor(private readonly onWant: WantHandler) {}

  /** Closes every edge that these no longer allow. */
  allow(childIds: readonly string[], lanes: readonly Lane[]): void {
    this.allowed = new Set(childIds);
    this.lanes = lanes;
    for (const lane of LANES) {
      for (const [seatId, edge] of this.edges[lane]) {
        if (!this.allows(seatId, lane)) edge.peer.close();
      }
    }
  }

  async accept(lane: Lane, request: PeerRequest): Promise<void> {
    const { seatId } = request;
    if (!this.allows(seatId, lane)) {
      request.reject({ code: 'not-a-child' });
      return;
    }
    const peer = await request.accept().catch(() => null);
    if (!peer || peer.isClosed) return;

    const wants = new RateWindow(WANT_RATE);
    const edge = openEdge(peer, lane, (message) => {
      const block = lane === 'bulk' && wants.admits() ? decodeWant(message) : null;
      if (block) this.onWant(block, edge);
      else peer.close();
    });
    const edges = this.edges[lane];
    edges.get(seatId)?.peer.close();
    edges.set(seatId, edge);
    peer.on('close', () => edges.delete(seatId));
    if (!this.allows(seatId, lane)) peer.close();
  }

  forward(lane: Lane, packet: Uint8Array): void {
    for (const edge of this.edges[lane].values()) edge.send(packet);
  }

  private allows(seatId: string, lane: Lane): boolean {
    return this.allowed.has(seatId) && this.lanes.includes(lane);
  }
}
