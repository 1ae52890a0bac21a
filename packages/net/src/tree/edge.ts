import { KIB, TREE_LIMITS, type Lane } from '@puckroom/protocol';
import { sendUnlessBehind } from '../link/lossy-peer';
import type { Peer } from '../peer/peer';
import { ReliableChannel } from '../peer/reliable-channel';

/** Past this a child is too slow for the lane, and what it cannot take is dropped. */
const MAX_BULK_BACKLOG_BYTES = 3 * 1024 * KIB;

/** One lane of the connection between a parent and a child. */
export interface Edge {
  peer: Peer;
  send(message: Uint8Array): void;
}

export function openEdge(peer: Peer, lane: Lane, onMessage: (message: Uint8Array) => void): Edge {
  if (lane === 'live') {
    peer.on('message', onMessage);
    return { peer, send: (message) => sendUnlessBehind(peer, message) };
  }
  const channel = new ReliableChannel(peer, TREE_LIMITS.packetBytes, onMessage);
  return {
    peer,
    send(message) {
      if (peer.bufferedBytes < MAX_BULK_BACKLOG_BYTES) channel.send(message);
    },
  };
}
