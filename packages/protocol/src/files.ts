import * as z from 'zod';
import { safeFileName } from './file-names';
import { KIB } from './limits';
import { idSchema } from './text';

export const FILE_LIMITS = {
  /** The least that can be asked for: small, so that a snapshot never waits long behind one. */
  blockBytes: 16 * KIB,
  /** How many blocks one message holds, through the server and on a peer. */
  runBlocks: { relay: 4, peer: 16 },
  /** Runs of one transfer that have been asked for and not yet sent. */
  openWants: 64,
  /** Files that one seat may have on offer or on their way. */
  offers: { student: 10, host: 100 },
} as const;

/** One file from one seat to another. Repeating an offer changes nothing. */
export const fileOfferSchema = z.object({
  id: idSchema,
  to: idSchema,
  name: z
    .string()
    .max(KIB)
    .overwrite((name) => safeFileName(name)),
  bytes: z.int().min(0),
});
export type FileOffer = z.infer<typeof fileOfferSchema> & { from: string };

/** A run of `count` blocks from `index`. `doneBytes` is the receiver's progress. */
export function fileWantSchema(maxBlocks: number) {
  return z.object({
    id: idSchema,
    index: z.int().min(0),
    count: z.int().min(1).max(maxBlocks),
    doneBytes: z.int().min(0),
  });
}
export type FileWant = z.infer<ReturnType<typeof fileWantSchema>>;

export const fileEndSchema = z.object({
  id: idSchema,
  ending: z.enum(['received', 'declined', 'cancelled', 'damaged', 'unreadable', 'no-space']),
});
export type FileEnd = z.infer<typeof fileEndSchema>;

export const RUN_HASH_BYTES = 32;
const ID_BYTES = 36;
const RUN_HEADER_BYTES = RUN_HASH_BYTES + ID_BYTES + 4;

/**
 * Blocks that follow one another, alike on a peer and through the server: the SHA-256 of the rest of
 * the message, the transfer's id as text, the first block's 32-bit big-endian index, then the data.
 */
export interface Run {
  id: string;
  index: number;
  data: Uint8Array;
}

export function maxRunBytes(blocks: number): number {
  return RUN_HEADER_BYTES + blocks * FILE_LIMITS.blockBytes;
}

/** The place of the hash is left empty. */
export function encodeRun({ id, index, data }: Run): Uint8Array<ArrayBuffer> {
  const message = new Uint8Array(RUN_HEADER_BYTES + data.length);
  message.set(new TextEncoder().encode(id), RUN_HASH_BYTES);
  new DataView(message.buffer).setUint32(RUN_HASH_BYTES + ID_BYTES, index);
  message.set(data, RUN_HEADER_BYTES);
  return message;
}

/** Returns null for anything that is not a run. The hash is not checked. */
export function decodeRun(message: Uint8Array): Run | null {
  if (message.length <= RUN_HEADER_BYTES) return null;
  return {
    id: String.fromCharCode(...message.subarray(RUN_HASH_BYTES, RUN_HASH_BYTES + ID_BYTES)),
    index: new DataView(message.buffer, message.byteOffset).getUint32(RUN_HASH_BYTES + ID_BYTES),
    data: message.subarray(RUN_HEADER_BYTES),
  };
}

/** How many blocks the run holds, or null if it cannot be part of a file of the size offered. */
export function blocksIn({ index, data }: Run, fileBytes: number): number | null {
  const count = Math.ceil(data.length / FILE_LIMITS.blockBytes);
  const end = Math.min((index + count) * FILE_LIMITS.blockBytes, fileBytes);
  return index * FILE_LIMITS.blockBytes + data.length === end ? count : null;
}
