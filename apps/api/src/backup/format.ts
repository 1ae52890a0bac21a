import { KIB } from '@puckroom/protocol';
import * as z from 'zod';

/*
 * A backup file, in order:
 *
 *   1. the line `Puckroom backup 1`, whose number is the format's;
 *   2. one gzip stream of sections: the manifest as JSON, then each of its tables as COPY text;
 *   3. the SHA-256 of all that comes before.
 *
 * A section is a run of blocks that ends with an empty one. A block starts with its length in four
 * bytes, the highest first. Every later release must read this, so any change needs a new number.
 */
export const FORMAT = 1;
export const FIRST_LINE = `Puckroom backup ${FORMAT}\n`;
export const FIRST_LINE_PATTERN = /^Puckroom backup (\d{1,6})\n/;
export const CHECKSUM = { algorithm: 'sha256', bytes: 32 } as const;
export const LENGTH_BYTES = 4;
export const MAX_BLOCK_BYTES = 1024 * KIB;
export const MAX_MANIFEST_BYTES = 1024 * KIB;

const nameSchema = z.string().regex(/^\P{Cc}{1,255}$/u);

export const manifestSchema = z.object({
  createdAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: nameSchema, checksum: z.string() })).min(1),
  tables: z.array(z.object({ name: nameSchema, columns: z.array(nameSchema) })),
  /** Those that have been used, each with the last value that it gave out. */
  sequences: z.array(z.object({ name: nameSchema, value: z.string().regex(/^-?\d{1,19}$/) })),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type Table = Manifest['tables'][number];
export type Bytes = AsyncIterable<Buffer> | Iterable<Buffer>;
