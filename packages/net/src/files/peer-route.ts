import { FILE_LIMITS, maxRunBytes } from '@puckroom/protocol';
import { backOff } from '../link/retry-policy';
import type { Peer } from '../peer/peer';
import { ReliableChannel } from '../peer/reliable-channel';
import type { Route } from './route';
import { encodeWant } from './want';

/** Keeps a peer to one sender, for all the files that are coming from them. */
export class PeerRoute {
  /** Null while no peer is open. */
  route: Route | null = null;
  private peer: Peer | null = null;
  private attempts = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private closed = false;

  constructor(
    private readonly connect: () => Promise<Peer>,
    private readonly onMessage: (message: Uint8Array) => void,
  ) {
    this.plan();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.peer?.close();
  }

  private plan(): void {
    this.peer = this.route = null;
    const delayMs = this.closed ? null : backOff(this.attempts++);
    if (delayMs !== null) this.timer = setTimeout(() => void this.attempt(), delayMs);
  }

  private async attempt(): Promise<void> {
    const peer = await this.connect().catch(() => null);
    if (this.closed) peer?.close();
    if (peer && !peer.isClosed) this.adopt(peer);
    else this.plan();
  }

  private adopt(peer: Peer): void {
    this.peer = peer;
    const maxBytes = maxRunBytes(FILE_LIMITS.runBlocks.peer);
    const channel = new ReliableChannel(peer, maxBytes, this.onMessage);
    peer.on('close', () => this.plan());
    peer.on('open', () => {
      this.route = {
        kind: 'peer',
        ask: (want) => channel.send(encodeWant(want)),
        abandon: () => peer.close(),
      };
    });
  }
}
