import { LIMITS } from '@puckroom/protocol';
import type { Peer } from '../peer/peer';

/** A late frame is worthless: the next one replaces it. */
export const LOSSY_CHANNEL: RTCDataChannelInit = { ordered: false, maxRetransmits: 0 };

/** Drops the frame if earlier ones are still waiting to leave. */
export function sendUnlessBehind(peer: Peer, frame: Uint8Array): void {
  if (peer.bufferedBytes <= Math.min(4 * frame.length + 1024, LIMITS.snapshotBytes)) {
    peer.send(frame);
  }
}
