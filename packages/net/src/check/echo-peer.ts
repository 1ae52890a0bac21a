import type { CheckSignal } from '@puckroom/protocol';
import { timeRoundTrips, type Outcome } from './outcome';

export const hasWebRtc = () => typeof RTCPeerConnection === 'function';

/**
 * One end of a connection that only answers pings. It is a bare `RTCPeerConnection`, because
 * simple-peer hides the candidate errors that say why a path failed.
 */
export class EchoPeer {
  readonly connection: RTCPeerConnection;
  private readonly channel: RTCDataChannel;
  private readonly opened: Promise<unknown>;
  private onPong: (() => void) | undefined;

  constructor(
    config: RTCConfiguration,
    private readonly send: (signal: CheckSignal) => void,
  ) {
    this.connection = new RTCPeerConnection(config);
    this.connection.onicecandidate = ({ candidate }) => {
      if (candidate?.candidate) send({ type: 'candidate', candidate: candidate.candidate });
    };
    this.channel = this.connection.createDataChannel('echo', { negotiated: true, id: 0 });
    this.opened = new Promise((resolve) => (this.channel.onopen = resolve));
    this.channel.onmessage = ({ data }) => {
      if (data === 'ping') this.channel.send('pong');
      else this.onPong?.();
    };
  }

  /** Sends an offer, or the answer to one that it has received. */
  async describe(): Promise<void> {
    await this.connection.setLocalDescription();
    const { type, sdp = '' } = this.connection.localDescription ?? {};
    if (type === 'offer' || type === 'answer') this.send({ type, sdp });
  }

  /** A signal that cannot be used is dropped: the probe then times out, which is its answer. */
  receive(signal: CheckSignal): void {
    this.apply(signal).catch(() => undefined);
  }

  async measure(): Promise<Outcome> {
    await this.opened;
    return timeRoundTrips(
      () =>
        new Promise<void>((resolve) => {
          this.onPong = resolve;
          this.channel.send('ping');
        }),
    );
  }

  close(): void {
    this.connection.close();
  }

  private async apply(signal: CheckSignal): Promise<void> {
    if (signal.type === 'candidate') {
      await this.connection.addIceCandidate({ candidate: signal.candidate, sdpMLineIndex: 0 });
      return;
    }
    await this.connection.setRemoteDescription(signal);
    if (signal.type === 'offer') await this.describe();
  }
}
