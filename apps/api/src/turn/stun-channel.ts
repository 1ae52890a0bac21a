import type { TurnAddress } from '@puckroom/protocol';
import { createSocket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { EventEmitter, on, once } from 'node:events';
import { connect, isIP } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { decode, type StunMessage } from './stun';

const RESEND_MS = 400;
/** No STUN message is longer, so whatever sends this much without one is not a TURN server. */
const MAX_PENDING_BYTES = 66_000;

/** STUN messages to and from one server, over UDP, TCP or TLS. */
export class StunChannel {
  private readonly events = new EventEmitter();
  private write: (bytes: Buffer) => void = () => undefined;
  private end: () => void = () => undefined;
  private failure: Error | undefined;

  private constructor(
    private readonly isLossy: boolean,
    private readonly signal: AbortSignal,
  ) {
    this.events.on('error', (error: Error) => (this.failure = error));
  }

  /** `signal` limits the opening, and every later wait on the channel. */
  static async open(address: TurnAddress, signal: AbortSignal): Promise<StunChannel> {
    const channel = new StunChannel(address.transport === 'udp', signal);
    const bare = { ...address, host: address.host.replace(/^\[|\]$/g, '') };
    try {
      await (channel.isLossy ? channel.openDatagrams(bare) : channel.openStream(bare));
    } catch (error) {
      channel.close();
      throw error;
    }
    return channel;
  }

  send(bytes: Buffer): void {
    this.write(bytes);
  }

  /** The next message that `matches`. */
  async receive(matches: (message: StunMessage) => boolean): Promise<StunMessage> {
    if (this.failure) throw this.failure;
    const messages = on(this.events, 'message', { signal: this.signal });
    for await (const [message] of messages as AsyncIterable<[StunMessage]>) {
      if (matches(message)) return message;
    }
    throw new Error('The channel closed.');
  }

  /** Sends until the answer comes: once on a stream, and again and again over UDP. */
  async sendUntil<Answer>(bytes: Buffer, answer: Promise<Answer>): Promise<Answer> {
    const timer = this.isLossy ? setInterval(() => this.send(bytes), RESEND_MS) : undefined;
    this.send(bytes);
    return answer.finally(() => clearInterval(timer));
  }

  close(): void {
    this.end();
  }

  private async openDatagrams({ host, port }: TurnAddress): Promise<void> {
    const { address, family } = await lookup(host, { family: isIP(host) || 4 });
    const socket = createSocket(family === 6 ? 'udp6' : 'udp4');
    // Not connected: when a container asks for a port that its own host publishes, Docker sends
    // the answer from another address.
    this.write = (bytes) => socket.send(bytes, port, address);
    // A moment later, so that a last message still leaves.
    this.end = () => setImmediate(() => socket.close());
    socket.on('error', (error) => this.events.emit('error', error));
    socket.on('message', (bytes) => this.consume(bytes));
    await once(socket.bind(), 'listening');
  }

  private async openStream({ transport, host, port }: TurnAddress): Promise<void> {
    const isTls = transport === 'tls';
    // Only the relay is on trial here. `puckroom doctor` judges the certificate by itself.
    const socket = isTls
      ? connectTls({ host, port, servername: isIP(host) ? '' : host, rejectUnauthorized: false })
      : connect({ host, port });
    let pending: Buffer = Buffer.alloc(0);
    this.write = (bytes) => socket.write(bytes);
    this.end = () => socket.destroy();
    socket.on('error', (error: Error) => this.events.emit('error', error));
    socket.on('end', () => this.events.emit('error', new Error('The connection was closed.')));
    socket.on('data', (bytes: Buffer) => {
      pending = this.consume(Buffer.concat([pending, bytes]));
      if (pending.length > MAX_PENDING_BYTES) socket.destroy(new Error('The answer is not TURN.'));
    });
    await once(socket, isTls ? 'secureConnect' : 'connect', { signal: this.signal });
  }

  /** Announces each whole message, and gives back what is left. */
  private consume(bytes: Buffer): Buffer {
    let rest = bytes;
    for (let next = decode(rest); next; next = decode(rest)) {
      this.events.emit('message', next[0]);
      rest = next[1];
    }
    return rest;
  }
}
