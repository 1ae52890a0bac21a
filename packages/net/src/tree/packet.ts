import { LANES, type Lane } from '@puckroom/protocol';
import { parse as parseUuid, stringify as stringifyUuid } from 'uuid';
import { SIGNATURE_BYTES, type Signer, type Verifier } from './keys';

const KINDS = ['heartbeat', 'snapshot', 'picture', 'block'] as const;
const HEADER_BYTES = 10;
const ID_BYTES = 16;

export interface PacketBody {
  kind: (typeof KINDS)[number];
  lane: Lane;
  /** Counts the lane's packets. For a block, its index in the file. */
  sequence: number;
  /** On the host's clock, from when it made its key. */
  sentAtMs: number;
  payload: Uint8Array;
}

/** A signature, then what it signs: kind, lane, two big-endian 32-bit numbers, and the payload. */
export interface Packet extends PacketBody {
  /** The whole of it, to forward unchanged. */
  bytes: Uint8Array;
}

export async function sealPacket(body: PacketBody, signer: Signer): Promise<Uint8Array> {
  const bytes = new Uint8Array(SIGNATURE_BYTES + HEADER_BYTES + body.payload.length);
  const signed = bytes.subarray(SIGNATURE_BYTES);
  const header = viewOf(signed);
  header.setUint8(0, KINDS.indexOf(body.kind));
  header.setUint8(1, LANES.indexOf(body.lane));
  header.setUint32(2, body.sequence);
  header.setUint32(6, body.sentAtMs);
  signed.set(body.payload, HEADER_BYTES);
  bytes.set(await signer.sign(signed));
  return bytes;
}

/** Reads without checking the signature. Returns null for anything that is not a packet. */
export function readPacket(bytes: Uint8Array): Packet | null {
  const signed = bytes.subarray(SIGNATURE_BYTES);
  if (signed.length < HEADER_BYTES) return null;
  const header = viewOf(signed);
  const [kind, lane] = [KINDS[header.getUint8(0)], LANES[header.getUint8(1)]];
  if (!kind || !lane) return null;
  const [sequence, sentAtMs] = [header.getUint32(2), header.getUint32(6)];
  return { kind, lane, sequence, sentAtMs, payload: signed.subarray(HEADER_BYTES), bytes };
}

export function isGenuine({ bytes }: Packet, verify: Verifier): Promise<boolean> {
  return verify(bytes.subarray(0, SIGNATURE_BYTES), bytes.subarray(SIGNATURE_BYTES));
}

export interface BlockRef {
  handoutId: string;
  index: number;
}

export interface Block extends BlockRef {
  data: Uint8Array;
  packet: Packet;
}

export function keyOf({ handoutId, index }: BlockRef): string {
  return `${handoutId}/${index}`;
}

/** A block's payload is its handout's id, then its data. */
export function blockBody({ handoutId, index }: BlockRef, data: Uint8Array): PacketBody {
  const payload = new Uint8Array(ID_BYTES + data.length);
  payload.set(parseUuid(handoutId));
  payload.set(data, ID_BYTES);
  return { kind: 'block', lane: 'bulk', sequence: index, sentAtMs: 0, payload };
}

export function readBlock(packet: Packet): Block | null {
  const handoutId = readId(packet.payload);
  if (!handoutId) return null;
  return { handoutId, index: packet.sequence, data: packet.payload.subarray(ID_BYTES), packet };
}

/** The one message that goes up an edge: a handout's id and the index of the block wanted. */
const WANT_BYTES = ID_BYTES + 4;

export function encodeWant({ handoutId, index }: BlockRef): Uint8Array {
  const bytes = new Uint8Array(WANT_BYTES);
  bytes.set(parseUuid(handoutId));
  viewOf(bytes).setUint32(ID_BYTES, index);
  return bytes;
}

export function decodeWant(bytes: Uint8Array): BlockRef | null {
  const handoutId = bytes.length === WANT_BYTES ? readId(bytes) : null;
  return handoutId ? { handoutId, index: viewOf(bytes).getUint32(ID_BYTES) } : null;
}

function readId(bytes: Uint8Array): string | null {
  try {
    return stringifyUuid(bytes);
  } catch {
    return null;
  }
}

function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}
