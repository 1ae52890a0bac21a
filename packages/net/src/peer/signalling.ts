import {
  SIGNALLING,
  type ClientPayload,
  type Discovery,
  type IncomingOffer,
  type PeerPurpose,
  type Rate,
  type SeatRole,
  type SignalData,
} from '@puckroom/protocol';
import { v4 as uuid } from 'uuid';
import { RateWindow } from '../rate-window';
import type { SeatSocket } from '../room/seat-socket';
import { Peer, type PeerOptions, type WebRtc } from './peer';

type Metadata = ClientPayload<typeof SIGNALLING.offer>['metadata'];

const CONNECT_TIMEOUT_MS = 10_000;
const DISCOVERY_TIMEOUT_MS = 5_000;
/** Peers built within this time share an answer, which keeps a busy forwarder inside its rate. */
const DISCOVERY_FRESH_MS = 2_000;
/** Inside a student's rate. A classmate can provoke signals, and must not get this seat cut off. */
const STUDENT_SIGNAL_RATE: Rate = { count: 90, seconds: 5 };
/** More candidates than any browser gathers. */
const MAX_EARLY_SIGNALS = 64;

/** Another seat's wish to connect. It must be accepted or rejected. */
export interface PeerRequest {
  seatId: string;
  /** Gives a peer that is still connecting. It closes by itself if it does not open in time. */
  accept(): Promise<Peer>;
  reject(metadata: Metadata): void;
}

/** Builds peers to other seats over simple-signal's wire protocol. */
export class Signalling {
  /** Whether this device can build peers at all. */
  readonly available: boolean;
  private readonly webrtc: WebRtc | undefined;
  private readonly peers = new Map<string, Peer>();
  /** Signals for requests whose peer is still being made. */
  private readonly early = new Map<string, SignalData[]>();
  private readonly signalRate: RateWindow | null;
  private discovery: { answer: Promise<Discovery['discoveryData']>; askedAtMs: number } | null =
    null;
  private readonly handlers = new Map<unknown, (request: PeerRequest) => void>();
  private closed = false;

  constructor(
    private readonly socket: SeatSocket,
    role: SeatRole,
    webrtc: WebRtc | false | undefined,
  ) {
    this.signalRate = role === 'student' ? new RateWindow(STUDENT_SIGNAL_RATE) : null;
    this.webrtc = webrtc === false ? undefined : webrtc;
    this.available = webrtc === undefined ? typeof RTCPeerConnection === 'function' : !!webrtc;

    socket.io
      .on(SIGNALLING.offer, (offer) => this.receiveOffer(offer))
      .on(SIGNALLING.signal, ({ sessionId, signal }) => this.receiveSignal(sessionId, signal))
      .on(SIGNALLING.reject, ({ sessionId }) => this.peers.get(sessionId)?.close());
    socket.onClosed(() => {
      this.closed = true;
      for (const peer of this.peers.values()) peer.close();
    });
  }

  /** Requests for a purpose that has no handler are rejected. */
  onRequest(purpose: PeerPurpose, handler: (request: PeerRequest) => void): void {
    this.handlers.set(purpose, handler);
  }

  /** Gives a peer that is still connecting. A rejection or a time-out closes it. */
  async connect(target: string, purpose: PeerPurpose, channel?: RTCDataChannelInit): Promise<Peer> {
    const sessionId = uuid();
    const peer = await this.createPeer(sessionId, { initiator: true, channel });

    // The other side knows no session until the offer, and a candidate can be ready before it.
    let held: SignalData[] | null = [];
    const send = (signal: SignalData) => this.sendSignal({ sessionId, target, signal });
    peer.on('signal', (signal) => {
      if (!held) send(signal);
      else if (signal.type !== 'offer') held.push(signal);
      else {
        this.socket.send(SIGNALLING.offer, { sessionId, target, signal, metadata: { purpose } });
        held.forEach(send);
        held = null;
      }
    });
    return peer;
  }

  private receiveOffer({ initiator: target, sessionId, signal, metadata }: IncomingOffer): void {
    if (this.peers.has(sessionId) || this.early.has(sessionId)) return;
    const signals = [signal];
    this.early.set(sessionId, signals);

    const request: PeerRequest = {
      seatId: target,
      accept: async () => {
        const peer = await this.createPeer(sessionId, { initiator: false }).finally(() =>
          this.early.delete(sessionId),
        );
        // The stock client completes its `connect` only on a signal that has metadata.
        peer.on('signal', (answer) =>
          this.sendSignal({ sessionId, target, signal: answer, metadata: {} }),
        );
        for (const received of signals) peer.signal(received);
        return peer;
      },
      reject: (reason) => {
        this.early.delete(sessionId);
        this.socket.send(SIGNALLING.reject, { sessionId, target, metadata: reason });
      },
    };
    const { purpose = 'link' } = (metadata ?? {}) as { purpose?: unknown };
    const handler = this.handlers.get(purpose);
    if (this.available && handler) handler(request);
    else request.reject({ code: 'unsupported' });
  }

  private receiveSignal(sessionId: string, signal: SignalData): void {
    const early = this.early.get(sessionId);
    if (!early) this.peers.get(sessionId)?.signal(signal);
    else if (early.length < MAX_EARLY_SIGNALS) early.push(signal);
  }

  private async createPeer(
    sessionId: string,
    options: Pick<PeerOptions, 'initiator' | 'channel'>,
  ): Promise<Peer> {
    const ice = await this.discover();
    const peer = await Peer.create({ ...options, ice, webrtc: this.webrtc });
    if (this.closed) peer.close();
    if (peer.isClosed) throw new Error('The peer closed as it was made.');

    const timer = setTimeout(() => peer.close(), CONNECT_TIMEOUT_MS);
    peer.on('open', () => clearTimeout(timer));
    peer.on('close', () => {
      clearTimeout(timer);
      this.peers.delete(sessionId);
    });
    this.peers.set(sessionId, peer);
    return peer;
  }

  private sendSignal(message: ClientPayload<typeof SIGNALLING.signal>): void {
    if (this.signalRate?.admits() ?? true) this.socket.send(SIGNALLING.signal, message);
  }

  /** Asked again for each peer, because TURN credentials expire during a long lesson. */
  private discover(): Promise<Discovery['discoveryData']> {
    const nowMs = performance.now();
    if (!this.discovery || nowMs - this.discovery.askedAtMs > DISCOVERY_FRESH_MS) {
      this.discovery = { answer: this.askServer(), askedAtMs: nowMs };
    }
    return this.discovery.answer;
  }

  private askServer(): Promise<Discovery['discoveryData']> {
    return new Promise((resolve, reject) => {
      const answer = ({ discoveryData }: Discovery) => {
        clearTimeout(timer);
        resolve(discoveryData);
      };
      const timer = setTimeout(() => {
        this.socket.io.off(SIGNALLING.discover, answer);
        reject(new Error('The server did not answer discovery.'));
      }, DISCOVERY_TIMEOUT_MS);
      this.socket.io.once(SIGNALLING.discover, answer);
      this.socket.send(SIGNALLING.discover, {});
    });
  }
}
