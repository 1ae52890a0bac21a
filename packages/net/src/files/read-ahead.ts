import { MIB } from '@puckroom/protocol';

/** A browser reads a file in another process, and each trip there costs more than a run's bytes. */
const SPAN_BYTES = 2 * MIB;

/** Reads a file that is mostly wanted in order, a span at a time. */
export class ReadAhead {
  private span: { start: number; data: Promise<ArrayBuffer> } | null = null;

  constructor(private readonly file: Blob) {}

  /** Gives less than `length` at the end of the file. */
  async read(start: number, length: number): Promise<Uint8Array> {
    let { span } = this;
    if (!span || start < span.start || start + length > span.start + SPAN_BYTES) {
      span = this.span = { start, data: this.file.slice(start, start + SPAN_BYTES).arrayBuffer() };
    }
    const offset = start - span.start;
    return new Uint8Array(await span.data).subarray(offset, offset + length);
  }

  forget(): void {
    this.span = null;
  }
}
