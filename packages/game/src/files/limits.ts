import { LIMITS, MIB } from '@puckroom/protocol';

export const SCENE_FILE_LIMITS = {
  /** Room for a capture with the most of every part, saved as UTF-16. */
  bytes: 4 * MIB,
  depth: LIMITS.jsonDepth,
} as const;
