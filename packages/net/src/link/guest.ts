import { decodeFrame, encodeFrame, LIMITS, STUDENT_FRAME_RATE } from '@puckroom/protocol';
import type { Tracks } from '../peer/outgoing-tracks';
import type { Peer } from '../peer/peer';
import type { PeerRequest } from '../peer/signalling';
import { RateWindow } from '../rate-window';
import { sendUnlessBehind } from './lossy-peer';
import { SequenceGate } from './sequence-gate';

/** The one in use, and one on trial for a better path. */
const MAX_PEERS = 2;
const CUT_OFF_MS = 60_000;

/** The host's end of one student's link. The student's browser is not trusted. */
export class Guest {
  private peers: Peer[] = [];
  private accepting = 0;
  private readonly inputs = new SequenceGate();
  private readonly rate = new RateWindow(STUDENT_FRAME_RATE);
  private refusedUntilMs = 0;

  constructor(private readonly onInput: (input: Uint8Array) => void) {}

  get hasPeer(): boolean {
    return this.peers.length + this.accepting > 0;
  }

  async accept(request: PeerRequest): Promise<void> {
    if (this.isRefused() || this.accepting >= MAX_PEERS) {
      request.reject({ code: 'refused' });
      return;
    }
    this.accepting += 1;
    const peer = await request.accept().catch(() => null);
    this.accepting -= 1;
    if (!peer || peer.isClosed) return;

    this.peers.push(peer);
    peer.on('message', (bytes) => this.receiveFromPeer(peer, bytes));
    peer.on('close', () => (this.peers = this.peers.filter((other) => other !== peer)));
    if (this.isRefused()) peer.close();
    else if (this.peers.length > MAX_PEERS) this.peers[0]?.close();
  }

  send(frame: Uint8Array): void {
    for (const peer of this.peers) sendUnlessBehind(peer, frame);
  }

  /** On the older peer only: a second one is on trial. */
  sendTracks(tracks: Tracks): void {
    this.peers[0]?.sendTracks(tracks);
  }

  /** Returns whether the bytes were a frame that a student may send. */
  receive(bytes: Uint8Array, reply: (frame: Uint8Array) => void): boolean {
    const frame = bytes.length <= LIMITS.frameBytes ? decodeFrame(bytes) : null;
    if (frame?.kind === 'ping') reply(encodeFrame('pong', frame.sequence));
    else if (frame?.kind !== 'input') return false;
    else if (this.inputs.admits(frame.sequence)) this.onInput(frame.payload);
    return true;
  }

  /** Ends the peers, and takes no new one for a while. */
  cutOff(forMs = CUT_OFF_MS): void {
    this.refusedUntilMs = performance.now() + forMs;
    for (const peer of this.peers) peer.close();
  }

  private isRefused(): boolean {
    return performance.now() < this.refusedUntilMs;
  }

  /** The server guards the socket path. A data channel passes no server, so it is guarded here. */
  private receiveFromPeer(peer: Peer, bytes: Uint8Array): void {
    if (!this.rate.admits() || !this.receive(bytes, (frame) => peer.send(frame))) this.cutOff();
  }
}
