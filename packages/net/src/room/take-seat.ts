import { CLOSE_REASONS, type CloseReason, type Welcome } from '@puckroom/protocol';
import type { WebRtc } from '../peer/peer';
import { SeatSocket, type SeatAddress } from './seat-socket';

export interface SessionOptions extends SeatAddress {
  /** By default the browser's own WebRTC, where there is one. `false` keeps to the socket. */
  webrtc?: WebRtc | false;
  /** Closes the session, whether it is still connecting or already open. */
  signal?: AbortSignal;
}

/** The seat ended before its session could open. */
export class SeatClosedError extends Error {
  override readonly name = 'SeatClosedError';

  constructor(readonly reason: CloseReason) {
    super(CLOSE_REASONS[reason]);
  }
}

/**
 * Connects, and builds a session on the first welcome. It does so inside the event handler, because
 * the events behind the welcome can be dispatched before a promise's continuation runs.
 */
export function takeSeat<Session>(
  options: SessionOptions,
  build: (socket: SeatSocket, welcome: Welcome) => Session,
): Promise<Session> {
  return new Promise((resolve, reject) => {
    options.signal?.throwIfAborted();
    const socket = new SeatSocket(options);
    options.signal?.addEventListener('abort', () => socket.close());
    socket.onClosed((reason) => reject(new SeatClosedError(reason ?? 'left')));
    socket.io.once('room:welcome', (welcome) => resolve(build(socket, welcome)));
  });
}
