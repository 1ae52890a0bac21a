import { createHmac, randomBytes } from 'node:crypto';

/** As much of STUN (RFC 8489) and TURN (RFC 8656) as it takes to test a relay over IPv4. */
export const MESSAGE = {
  allocate: 0x0003,
  refresh: 0x0004,
  createPermission: 0x0008,
  send: 0x0016,
  data: 0x0017,
} as const;

export const ATTRIBUTE = {
  username: 0x0006,
  messageIntegrity: 0x0008,
  errorCode: 0x0009,
  lifetime: 0x000d,
  peerAddress: 0x0012,
  data: 0x0013,
  realm: 0x0014,
  nonce: 0x0015,
  relayedAddress: 0x0016,
  requestedTransport: 0x0019,
} as const;

const HEADER_BYTES = 20;
const INTEGRITY_BYTES = 24;
const MAGIC_COOKIE = Buffer.from('2112a442', 'hex');
const IPV4 = 1;

export type Attribute = [type: number, value: Buffer];

export interface StunMessage {
  type: number;
  /** The transaction's id, in hex. */
  id: string;
  attributes: Map<number, Buffer>;
}

export interface Endpoint {
  ip: string;
  port: number;
}

export const newTransactionId = () => randomBytes(12).toString('hex');

const padded = (length: number) => (length + 3) & ~3;

/** With a key, the message is signed. */
export function encode({ type, id, attributes }: StunMessage, key?: Buffer): Buffer {
  const body = Buffer.concat([...attributes].map(encodeAttribute));
  const header = Buffer.concat([Buffer.alloc(4), MAGIC_COOKIE, Buffer.from(id, 'hex')]);
  header.writeUInt16BE(type, 0);
  header.writeUInt16BE(body.length + (key ? INTEGRITY_BYTES : 0), 2);
  if (!key) return Buffer.concat([header, body]);

  const signature = createHmac('sha1', key).update(header).update(body).digest();
  return Buffer.concat([header, body, encodeAttribute([ATTRIBUTE.messageIntegrity, signature])]);
}

function encodeAttribute([type, value]: Attribute): Buffer {
  const bytes = Buffer.alloc(4 + padded(value.length));
  bytes.writeUInt16BE(type, 0);
  bytes.writeUInt16BE(value.length, 2);
  value.copy(bytes, 4);
  return bytes;
}

/** The first message and the bytes after it, or null if they do not begin with a whole message. */
export function decode(bytes: Buffer): [StunMessage, Buffer] | null {
  if (bytes.length < HEADER_BYTES || !bytes.subarray(4, 8).equals(MAGIC_COOKIE)) return null;
  const end = HEADER_BYTES + bytes.readUInt16BE(2);
  if (bytes.length < end) return null;

  const attributes = new Map<number, Buffer>();
  for (let at = HEADER_BYTES; at + 4 <= end;) {
    const length = bytes.readUInt16BE(at + 2);
    attributes.set(bytes.readUInt16BE(at), bytes.subarray(at + 4, Math.min(at + 4 + length, end)));
    at += 4 + padded(length);
  }
  const id = bytes.toString('hex', 8, HEADER_BYTES);
  return [{ type: bytes.readUInt16BE(0), id, attributes }, bytes.subarray(end)];
}

/** An error response's number, such as 401, or null for any other message. */
export function errorCodeOf({ attributes }: StunMessage): number | null {
  const value = attributes.get(ATTRIBUTE.errorCode);
  return value ? (value[2] ?? 0) * 100 + (value[3] ?? 0) : null;
}

/** Addresses travel masked, so that a NAT on the way does not rewrite them. */
const ADDRESS_MASK = Buffer.concat([Buffer.alloc(2), MAGIC_COOKIE.subarray(0, 2), MAGIC_COOKIE]);
const mask = (bytes: Buffer) => Buffer.from(bytes.map((byte, i) => byte ^ (ADDRESS_MASK[i] ?? 0)));

export function encodeEndpoint({ ip, port }: Endpoint): Buffer {
  return mask(Buffer.from([0, IPV4, port >> 8, port & 0xff, ...ip.split('.').map(Number)]));
}

export function decodeEndpoint(value: Buffer | undefined): Endpoint | null {
  if (value?.length !== ADDRESS_MASK.length || value[1] !== IPV4) return null;
  const bytes = mask(value);
  return { ip: bytes.subarray(4).join('.'), port: bytes.readUInt16BE(2) };
}
