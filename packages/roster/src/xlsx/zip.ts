import { Inflate } from 'fflate';
import { RosterError } from '../errors';
import { ROSTER_LIMITS } from '../limits';

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a size or an offset: the real one is in the entry's zip64 field. */
const IN_ZIP64 = 0xffffffff;
/** Deflate grows about a thousandfold at most, so one step overshoots the limit by 16 MiB at most. */
const STEP_BYTES = 16_384;

interface Entry {
  encrypted: boolean;
  deflated: boolean;
  crc: number;
  zippedBytes: number;
  offset: number;
}

/**
 * Unzips parts on demand and counts the bytes that really come out. fflate's own unzip believes the
 * declared sizes and skips checksums, so it would stop neither a bomb nor a garbled name.
 */
export class Zip {
  private readonly view: DataView;
  private readonly entries = new Map<string, Entry>();
  private spentBytes = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = this.directoryOffset();
    while (this.u32(at) === DIRECTORY_ENTRY) at = this.readEntry(at);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Hands the part over in pieces, so that its reader can stop early. */
  read(path: string, onChunk: (chunk: Uint8Array) => void): void {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new RosterError('damaged');
    if (entry.encrypted) throw new RosterError('encrypted');
    const start = entry.offset + 30 + this.u16(entry.offset + 26) + this.u16(entry.offset + 28);
    const zipped = this.bytes.subarray(start, start + entry.zippedBytes);

    let crc = 0;
    const emit = (chunk: Uint8Array) => {
      this.spend(chunk.length);
      crc = crc32(chunk, crc);
      onChunk(chunk);
    };
    const inflate = new Inflate(emit);
    for (let at = 0; at < zipped.length; at += STEP_BYTES) {
      const step = zipped.subarray(at, at + STEP_BYTES);
      const before = this.spentBytes;
      if (entry.deflated) inflate.push(step, at + STEP_BYTES >= zipped.length);
      else emit(step);
      // Input that yields nothing would take time and never reach the limit.
      if (this.spentBytes === before && step.length === STEP_BYTES) break;
    }
    if (crc !== entry.crc) throw new RosterError('damaged');
  }

  private spend(bytes: number): void {
    this.spentBytes += bytes;
    if (this.spentBytes > ROSTER_LIMITS.unzippedBytes) throw new RosterError('too-large-unzipped');
  }

  private directoryOffset(): number {
    for (let end = this.bytes.length - 22; end >= 0; end--) {
      if (this.u32(end) !== END_RECORD) continue;
      const isZip64 = end >= 20 && this.u32(end - 20) === ZIP64_LOCATOR;
      return isZip64 ? this.u32(this.u32(end - 12) + 48) : this.u32(end + 16);
    }
    throw new RosterError('damaged');
  }

  /** Returns where the next entry starts. */
  private readEntry(at: number): number {
    const extraStart = at + 46 + this.u16(at + 28);
    const extraEnd = extraStart + this.u16(at + 30);
    let zip64 = extraStart;
    while (zip64 < extraEnd && this.u16(zip64) !== 1) zip64 += 4 + this.u16(zip64 + 2);
    let wideFields = 0;
    const [, zippedBytes = 0, offset = 0] = [24, 20, 42].map((field) => {
      const value = this.u32(at + field);
      return value === IN_ZIP64 ? this.u32(zip64 + 4 + 8 * wideFields++) : value;
    });

    const path = new TextDecoder().decode(this.bytes.subarray(at + 46, extraStart));
    this.entries.set(path.replaceAll('\\', '/').toLowerCase(), {
      encrypted: (this.u16(at + 8) & 1) === 1,
      deflated: this.u16(at + 10) !== 0,
      crc: this.u32(at + 16),
      zippedBytes,
      offset,
    });
    return extraEnd + this.u16(at + 32);
  }

  private u16(at: number): number {
    return this.view.getUint16(at, true);
  }

  private u32(at: number): number {
    return this.view.getUint32(at, true);
  }
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array, previous: number): number {
  let crc = ~previous;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}
