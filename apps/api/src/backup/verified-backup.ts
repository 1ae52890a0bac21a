import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { KIB } from '@puckroom/protocol';
import { OperatorError } from '../common/operator-error';
import { findUnknown, readMigrations, type Migration } from '../database/migrate';
import {
  CHECKSUM,
  FIRST_LINE,
  FIRST_LINE_PATTERN,
  FORMAT,
  manifestSchema,
  MAX_MANIFEST_BYTES,
  type Manifest,
} from './format';
import { damagedBackup, SectionReader } from './section-reader';

const READ_BYTES = 64 * KIB;
const FIRST_LINE_MAX_BYTES = 32;

/** A file that has been read to its end, and found whole and fit for this release. */
export interface VerifiedBackup {
  manifest: Manifest;
  /** This release's migrations: those that the backup had, and those that came after. */
  migrations: { before: Migration[]; after: Migration[] };
  /** Reads the file again: a section for each of the manifest's tables. */
  readTables: () => Promise<SectionReader>;
}

export async function verifyBackup(
  file: FileHandle,
  known = readMigrations(),
): Promise<VerifiedBackup> {
  const { size } = await file.stat();
  const bodyEnd = size - CHECKSUM.bytes;
  await checkFirstLine(file);
  await checkChecksum(file, bodyEnd);

  function readSections(): SectionReader {
    // A failure also destroys the last stream, which is where it is handled.
    const body = pipeline(range(file, FIRST_LINE.length, bodyEnd), createGunzip(), () => undefined);
    return new SectionReader(body[Symbol.asyncIterator]());
  }

  const sections = readSections();
  const manifest = await readManifest(sections);
  for (let left = manifest.tables.length; left > 0; left -= 1) await sections.skip();
  await sections.assertEnded();

  return {
    manifest,
    migrations: divideMigrations(manifest, known),
    async readTables() {
      const again = readSections();
      await again.skip();
      return again;
    },
  };
}

async function checkFirstLine(file: FileHandle): Promise<void> {
  const start = await buffer(range(file, 0, FIRST_LINE_MAX_BYTES));
  const format = FIRST_LINE_PATTERN.exec(start.toString('latin1'))?.[1];
  if (start.length === 0) throw new OperatorError('The backup is empty. Use another copy.');
  if (!format) throw new OperatorError('That is not a Puckroom backup, or its start is damaged.');
  if (Number(format) > FORMAT) throw fromLaterRelease(`is in format ${format}`);
}

async function checkChecksum(file: FileHandle, bodyEnd: number): Promise<void> {
  if (bodyEnd <= FIRST_LINE.length) throw damagedBackup();
  const hash = createHash(CHECKSUM.algorithm);
  for await (const chunk of range(file, 0, bodyEnd)) hash.update(chunk);
  const recorded = await buffer(range(file, bodyEnd, bodyEnd + CHECKSUM.bytes));
  if (!hash.digest().equals(recorded)) throw damagedBackup();
}

async function readManifest(sections: SectionReader): Promise<Manifest> {
  let json = Buffer.alloc(0);
  for await (const block of sections.next()) {
    json = Buffer.concat([json, block]);
    if (json.length > MAX_MANIFEST_BYTES) throw damagedBackup();
  }
  try {
    return manifestSchema.parse(JSON.parse(json.toString()));
  } catch {
    throw damagedBackup();
  }
}

function divideMigrations({ migrations: recorded }: Manifest, known: Migration[]) {
  const unknown = findUnknown(recorded, known);
  if (unknown) throw fromLaterRelease(`has migration ${unknown.name}`);
  const names = new Set(recorded.map(({ name }) => name));
  return {
    before: known.filter(({ name }) => names.has(name)),
    after: known.filter(({ name }) => !names.has(name)),
  };
}

function fromLaterRelease(sign: string): OperatorError {
  return new OperatorError(
    `The backup ${sign}, which this release does not know. Restore it with the release that wrote it, or a later one.`,
  );
}

/** Not a read stream: one that is destroyed closes the file, which is read several times. */
async function* range(file: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let position = start; position < end;) {
    const chunk = Buffer.alloc(Math.min(READ_BYTES, end - position));
    const { bytesRead } = await file.read({ buffer: chunk, position });
    if (bytesRead === 0) return;
    position += bytesRead;
    yield chunk.subarray(0, bytesRead);
  }
}
