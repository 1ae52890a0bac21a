import { KIB } from './limits';

/**
 * The tree carries two kinds of traffic, each on peers of its own so that neither delays the other:
 * `live` is snapshots and may lose them; `bulk` is presentations and handouts, and is reliable.
 */
export const LANES = ['live', 'bulk'] as const;
export type Lane = (typeof LANES)[number];

/** What the server can fan out to a student who does not get it from a parent. */
export const FAN_OUTS = [...LANES, 'blocks'] as const;
export type FanOut = (typeof FAN_OUTS)[number];

export const TREE_LIMITS = {
  /** One signed packet. The largest is a presentation's key frame. */
  packetBytes: 512 * KIB,
  /** Files travel in blocks of this size, each checked by itself. */
  blockBytes: 64 * KIB,
  /** How many blocks one message may ask for. */
  wantedBlocks: 32,
  handouts: 20,
  fileNameLength: 200,
} as const;

export function blockCount(fileBytes: number): number {
  return Math.ceil(fileBytes / TREE_LIMITS.blockBytes);
}
