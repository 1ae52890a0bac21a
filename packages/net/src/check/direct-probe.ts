import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import type { IceConfig } from '@puckroom/protocol';
import { EchoPeer, hasWebRtc } from './echo-peer';
import { failed, withinTimeout, type Outcome } from './outcome';
import { openCheckSocket } from './socket-probe';

export interface Pairing {
  id: string;
  /** This device followed the other's link, so it calls and the other answers. */
  isPartner: boolean;
}

export function newPairing(): Pairing {
  return { id: bytesToHex(randomBytes(16)), isPartner: false };
}

export interface DirectProbe {
  url: string;
  ice: IceConfig;
  pairing: Pairing;
  signal: AbortSignal;
  onOutcome: (outcome: Outcome) => void;
}

/**
 * Tries the direct path between this device and each that opens its link. One device alone cannot
 * tell an open network from one that keeps its clients apart.
 */
export function probeDirect({ url, ice, pairing, signal, onOutcome }: DirectProbe): void {
  if (ice.iceTransportPolicy === 'relay') {
    onOutcome({ status: 'off' });
    return;
  }
  if (!hasWebRtc()) {
    onOutcome(failed('no-webrtc'));
    return;
  }

  // The page asks for nothing more on this socket than a few signals, so polling will do.
  const socket = openCheckSocket(url, { auth: { pair: pairing.id }, transports: ['polling'] });
  // STUN alone, which tells a device its address and carries nothing.
  const iceServers = ice.iceServers.filter(({ username }) => !username);
  let peer: EchoPeer | undefined;

  const begin = () => {
    peer?.close();
    const own = new EchoPeer({ iceServers }, (message) => {
      socket.emit('check:signal', message);
    });
    peer = own;
    onOutcome({ status: 'testing' });
    void withinTimeout(own.measure()).then((outcome) => {
      if (peer !== own) return;
      // With no answer at all, the other device has left: that says nothing about the network.
      const wasAnswered = own.connection.remoteDescription !== null;
      onOutcome(outcome ?? (wasAnswered ? failed('blocked') : { status: 'needs-partner' }));
    });
    return own;
  };

  socket.on('check:signal', (message) => {
    (message.type === 'offer' ? begin() : peer)?.receive(message);
  });
  socket.on('connect_error', () => onOutcome({ status: 'needs-partner' }));
  socket.on('connect', () => {
    if (pairing.isPartner) void begin().describe();
    else onOutcome({ status: 'needs-partner' });
  });
  signal.addEventListener('abort', () => {
    socket.disconnect();
    peer?.close();
  });
}
