import { MIB, type IceConfig, type PeerPath, type SignalData } from '@puckroom/protocol';
import { createNanoEvents, type Unsubscribe } from 'nanoevents';
import type SimplePeer from 'simple-peer';
import { OutgoingTracks, type Tracks } from './outgoing-tracks';
import { pathOf, type StatsEntry } from './path';

/**
 * How much a channel is given at once. Chromium's holds 16 MiB. simple-peer's own queue gives it only
 * 64 KiB, which runs dry whenever the page is busy.
 */
const CHANNEL_BUFFER_BYTES = 4 * MIB;

/** A WebRTC implementation for a runtime that has none of its own, such as Node. */
export interface WebRtc {
  implementation: NonNullable<SimplePeer.Options['wrtc']>;
  /** Added to each peer's configuration, for that implementation's own settings. */
  config?: object;
}

export interface PeerOptions {
  initiator: boolean;
  ice: IceConfig;
  channel?: RTCDataChannelInit;
  webrtc?: WebRtc;
}

export interface PeerEvents {
  signal: (signal: SignalData) => void;
  open: () => void;
  message: (bytes: Uint8Array) => void;
  track: (track: MediaStreamTrack) => void;
  close: () => void;
}

/** simple-peer has `getStats`, but its published types do not. */
type Connection = SimplePeer.Instance & {
  getStats(callback: (error: unknown, stats?: StatsEntry[]) => void): void;
};

/** One WebRTC connection with one data channel. Whatever goes wrong ends in `close`. */
export class Peer {
  private readonly events = createNanoEvents<PeerEvents>();
  private readonly outgoing: OutgoingTracks;
  private closed = false;

  /** simple-peer is loaded on first use, so that the first frame does not wait for it. */
  static async create({ initiator, ice, channel, webrtc }: PeerOptions): Promise<Peer> {
    const { default: SimplePeer } = await import('simple-peer');
    const { iceServers, iceTransportPolicy } = ice;
    const connection = new SimplePeer({
      initiator,
      // Always given: simple-peer's default servers are public ones.
      config: { iceServers, iceTransportPolicy, ...webrtc?.config },
      channelConfig: channel,
      wrtc: webrtc?.implementation,
    });
    return new Peer(connection as Connection);
  }

  private constructor(private readonly connection: Connection) {
    this.outgoing = new OutgoingTracks(connection);
    connection.on('track', (track) => this.events.emit('track', track));
    connection.on('signal', (signal) => this.events.emit('signal', signal as SignalData));
    connection.on('connect', () => this.events.emit('open'));
    connection.on('data', (bytes: Uint8Array) => this.events.emit('message', bytes));
    connection.on('error', () => this.close());
    connection.on('close', () => this.close());
    // A browser at its limit of connections fails inside the constructor, before anyone listens.
    if (connection.destroyed) this.closed = true;
  }

  get isClosed(): boolean {
    return this.closed;
  }

  /** Bytes that were sent but have not left this device. */
  get bufferedBytes(): number {
    return this.connection.bufferSize + this.connection.writableLength;
  }

  on<Event extends keyof PeerEvents>(event: Event, listener: PeerEvents[Event]): Unsubscribe {
    return this.events.on(event, listener);
  }

  signal(signal: SignalData): void {
    this.guarded(() => this.connection.signal(signal as SimplePeer.SignalData));
  }

  /** Does nothing until the channel is open. */
  send(bytes: Uint8Array): void {
    if (this.connection.connected) this.guarded(() => this.connection.send(bytes));
  }

  /** Like `send`, but waits its turn while the channel is full: an overfull one would close. */
  enqueue(bytes: Uint8Array): void {
    const { connected, writableLength, bufferSize } = this.connection;
    if (writableLength === 0 && bufferSize < CHANNEL_BUFFER_BYTES) this.send(bytes);
    else if (connected) this.guarded(() => this.connection.write(bytes));
  }

  /** Starts, changes or stops media, with no new connection. Does nothing until the peer is open. */
  sendTracks(tracks: Tracks): void {
    if (this.connection.connected) this.guarded(() => this.outgoing.set(tracks));
  }

  path(): Promise<PeerPath | null> {
    return new Promise((resolve) => {
      if (this.closed) resolve(null);
      else this.connection.getStats((_error, stats = []) => resolve(pathOf(stats)));
    });
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.connection.destroy();
    this.events.emit('close');
    this.events.events = {};
  }

  private guarded(action: () => void): void {
    if (this.closed) return;
    try {
      action();
    } catch {
      this.close();
    }
  }
}
