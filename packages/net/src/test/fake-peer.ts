import { decodeFrame, encodeFrame } from '@puckroom/protocol';
import { createNanoEvents } from 'nanoevents';

/** A peer whose far end answers pings until told to be silent. */
export class FakePeer {
  events = createNanoEvents();
  isClosed = false;
  silent = false;
  roundTripMs = 5;
  bufferedBytes = 0;
  sent = [];

  constructor(private readonly route = 'direct') {}

  on(event, listener) {
    return this.events.on(event, listener);
  }

  send(bytes) {
    const frame = decodeFrame(bytes);
    this.sent.push(frame);
    if (frame.kind === 'ping' && !this.silent) {
      setTimeout(() => this.receive(encodeFrame('pong', frame.sequence)), this.roundTripMs);
    }
  }

  receive(bytes) {
    if (!this.isClosed) this.events.emit('message', bytes);
  }

  async path() {
    return this.route;
  }

  close() {
    if (this.isClosed) return;
    this.isClosed = true;
    this.events.emit('close');
  }
}
