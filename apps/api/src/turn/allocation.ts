import type { TurnAddress } from '@puckroom/protocol';
import { createHash, randomBytes } from 'node:crypto';
import type { TurnCredentials } from './credentials';
import {
  ATTRIBUTE,
  decodeEndpoint,
  encode,
  encodeEndpoint,
  errorCodeOf,
  MESSAGE,
  newTransactionId,
  type Attribute,
  type Endpoint,
  type StunMessage,
} from './stun';
import { StunChannel } from './stun-channel';

const UDP: Attribute = [ATTRIBUTE.requestedTransport, Buffer.from([17, 0, 0, 0])];

/** The TURN server answered, and said no. */
export class TurnRefusal extends Error {
  override readonly name = 'TurnRefusal';

  constructor(readonly code: number) {
    super(`The TURN server answered with error ${code}.`);
  }
}

interface Identity {
  attributes: Attribute[];
  key: Buffer;
}

/** A relay address on a TURN server, taken just as a browser takes one. */
export class Allocation {
  private constructor(
    private readonly channel: StunChannel,
    private readonly identity: Identity,
    readonly endpoint: Endpoint,
  ) {}

  static async open(
    address: TurnAddress,
    credentials: TurnCredentials,
    signal: AbortSignal,
  ): Promise<Allocation> {
    const channel = await StunChannel.open(address, signal);
    try {
      // The first request is always refused, with the realm and nonce that the second must sign.
      const identity = identify(credentials, await exchange(channel, MESSAGE.allocate, [UDP]));
      const { attributes } = accepted(await exchange(channel, MESSAGE.allocate, [UDP], identity));
      const endpoint = decodeEndpoint(attributes.get(ATTRIBUTE.relayedAddress));
      if (!endpoint) throw new Error('The TURN server gave no IPv4 relay address.');
      return new Allocation(channel, identity, endpoint);
    } catch (error) {
      channel.close();
      throw error;
    }
  }

  /** Asks to exchange data with an address. Nothing is sent to it. */
  async permit(peer: Endpoint): Promise<void> {
    const attributes: Attribute[] = [[ATTRIBUTE.peerAddress, encodeEndpoint(peer)]];
    accepted(await exchange(this.channel, MESSAGE.createPermission, attributes, this.identity));
  }

  /** Sends some random bytes through the relay, and waits until they reach the other allocation. */
  async reach(other: Allocation): Promise<void> {
    const payload = randomBytes(16);
    const arrival = other.channel.receive(
      ({ type, attributes }) =>
        type === MESSAGE.data && attributes.get(ATTRIBUTE.data)?.equals(payload) === true,
    );
    const indication = message(MESSAGE.send, [
      [ATTRIBUTE.peerAddress, encodeEndpoint(other.endpoint)],
      [ATTRIBUTE.data, payload],
    ]);
    await this.channel.sendUntil(encode(indication), arrival);
  }

  /** Gives the address back, which would otherwise count against the quota for ten minutes. */
  close(): void {
    const { attributes, key } = this.identity;
    const release = message(MESSAGE.refresh, [
      [ATTRIBUTE.lifetime, Buffer.alloc(4)],
      ...attributes,
    ]);
    this.channel.send(encode(release, key));
    this.channel.close();
  }
}

function message(type: number, attributes: Attribute[]): StunMessage {
  return { type, id: newTransactionId(), attributes: new Map(attributes) };
}

function exchange(channel: StunChannel, type: number, attributes: Attribute[], as?: Identity) {
  const request = message(type, [...attributes, ...(as?.attributes ?? [])]);
  const answer = channel.receive(({ id }) => id === request.id);
  return channel.sendUntil(encode(request, as?.key), answer);
}

function accepted(response: StunMessage): StunMessage {
  const code = errorCodeOf(response);
  if (code !== null) throw new TurnRefusal(code);
  return response;
}

function identify({ username, credential }: TurnCredentials, challenge: StunMessage): Identity {
  const realm = challenge.attributes.get(ATTRIBUTE.realm);
  const nonce = challenge.attributes.get(ATTRIBUTE.nonce);
  if (!realm || !nonce) {
    accepted(challenge);
    throw new Error('The TURN server asks for no credentials. Set use-auth-secret.');
  }
  return {
    key: createHash('md5').update(`${username}:${realm.toString()}:${credential}`).digest(),
    attributes: [
      [ATTRIBUTE.username, Buffer.from(username)],
      [ATTRIBUTE.realm, realm],
      [ATTRIBUTE.nonce, nonce],
    ],
  };
}
