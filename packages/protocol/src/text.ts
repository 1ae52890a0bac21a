import * as z from 'zod';

export const idSchema = z.uuid();

/** Control characters and lone surrogates, which PostgreSQL refuses or a screen cannot show. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;

/** One line that a person typed: composed, trimmed, and with single spaces. */
export function lineSchema(maxLength: number) {
  return z
    .string()
    .overwrite((text) => text.normalize('NFC').replace(/\s+/g, ' ').trim())
    .min(1, 'must not be empty')
    .max(maxLength, `must be at most ${maxLength} characters`)
    .refine((text) => !UNPRINTABLE.test(text), 'must not contain control characters');
}
