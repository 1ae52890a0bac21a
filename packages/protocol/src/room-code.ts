export const ROOM_CODE_LENGTH = 6;

/**
 * No vowel, and no digit that reads as one, so a code spells no word. Neither half of a pair that
 * is confused from the back row: 0/O, 1/I/L, 2/Z, 5/S, 6/G, 8/B.
 */
export const ROOM_CODE_ALPHABET = 'CDFHJKMNPQRTVWX79';

/** Forgives letter case, spaces, dashes of any width and full-width letters. */
export function normalizeRoomCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/[\s\p{Dash}\p{Cf}]/gu, '')
    .toUpperCase();
}
