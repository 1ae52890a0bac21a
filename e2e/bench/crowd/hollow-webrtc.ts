import { randomUUID } from 'node:crypto';
import type { WebRtc } from '@puckroom/net';
import { encodeFrame, FRAME_KINDS } from '@puckroom/protocol';

/** About what Chromium sends for a data channel, with a STUN and a TURN server. */
const DESCRIPTION_BYTES = 460;
const CANDIDATES = 4;
const CANDIDATE_BYTES = 150;

const PING = FRAME_KINDS.indexOf('ping');
const STATS = [{ id: 'pair', type: 'candidate-pair', selected: true }];

/** Connections that have made an offer, by its text. */
const offering = new Map<string, HollowConnection>();

class HollowChannel {
  readyState = 'connecting';
  other?: HollowChannel;
  onopen?: () => void;
  onclose?: () => void;
  onmessage?: (event: { data: Uint8Array }) => void;

  /** Answers pings itself, which keeps the link on its peer. */
  send(frame: Uint8Array): void {
    if (frame[0] !== PING) return;
    this.onmessage?.({ data: encodeFrame('pong', (frame[1] << 8) | frame[2]) });
  }

  close(): void {
    this.readyState = 'closed';
    this.other?.onclose?.();
  }
}

/** As much of `RTCPeerConnection` as simple-peer uses. */
class HollowConnection {
  iceConnectionState = 'new';
  localDescription?: RTCSessionDescriptionInit;
  remoteDescription?: RTCSessionDescriptionInit;
  onicecandidate?: (event: { candidate: RTCIceCandidateInit }) => void;
  oniceconnectionstatechange?: () => void;
  ondatachannel?: (event: { channel: HollowChannel }) => void;
  private readonly channel = new HollowChannel();
  private readonly sdp = randomUUID().padEnd(DESCRIPTION_BYTES, '.');
  private answerer?: HollowConnection;

  createDataChannel = () => this.channel;
  createOffer = async () => ({ type: 'offer', sdp: this.sdp });
  createAnswer = async () => ({ type: 'answer', sdp: this.sdp });
  addIceCandidate = async () => undefined;
  getStats = async () => STATS;

  async setLocalDescription(description: RTCSessionDescriptionInit): Promise<void> {
    this.localDescription = description;
    if (description.type === 'offer') offering.set(this.sdp, this);
    const candidate = { candidate: '.'.repeat(CANDIDATE_BYTES), sdpMLineIndex: 0, sdpMid: '0' };
    for (let sent = 0; sent < CANDIDATES; sent++) {
      setTimeout(() => this.onicecandidate?.({ candidate }), 5 * sent);
    }
  }

  /** The pair opens only once the offer and the answer have both come through the server. */
  async setRemoteDescription(description: RTCSessionDescriptionInit): Promise<void> {
    this.remoteDescription = description;
    const offerer = offering.get(description.sdp ?? '');
    if (offerer) offerer.answerer = this;
    if (description.type !== 'answer' || !this.answerer) return;
    this.answerer.open(this.channel);
    this.open(this.answerer.channel);
  }

  close(): void {
    offering.delete(this.sdp);
  }

  private open(other: HollowChannel): void {
    const channel = Object.assign(this.channel, { other, readyState: 'open' });
    this.ondatachannel?.({ channel });
    this.iceConnectionState = 'connected';
    this.oniceconnectionstatechange?.();
    channel.onopen?.();
  }
}

function copy(fields: object): object {
  return { ...fields };
}

/**
 * Stands in for WebRTC between bots of one process, so that one machine can carry thousands. The
 * server gets all that it would from `direct` students: their signalling, and their link reports.
 * What is sent on a peer would never touch the server, and is thrown away.
 */
export const HOLLOW_WEBRTC = {
  implementation: {
    RTCPeerConnection: HollowConnection,
    RTCSessionDescription: copy,
    RTCIceCandidate: copy,
  },
} as unknown as WebRtc;
