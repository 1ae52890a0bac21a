import { MIB } from '@puckroom/protocol';
import { joinBytes } from '../bytes';

/**
 * A browser reads a file in another process, and each trip there costs more than a run's bytes. A
 * larger span would hold up the game while it is copied.
 */
export const SPAN_BYTES = MIB;

/** Reads a file that is mostly wanted in order, one span ahead of what is asked for. */
export class ReadAhead {
  /** By their place in the file, counted in spans. */
  private spans = new Map<number, Promise<Uint8Array>>();

  constructor(private readonly file: Blob) {}

  /** `length` is at most a span. Gives less at the end of the file. */
  async read(start: number, length: number): Promise<Uint8Array> {
    const index = Math.floor(start / SPAN_BYTES);
    const [current, next] = [this.spanAt(index), this.spanAt(index + 1)];
    this.spans = new Map([
      [index, current],
      [index + 1, next],
    ]);

    const offset = start - index * SPAN_BYTES;
    const head = (await current).subarray(offset, offset + length);
    if (offset + length <= SPAN_BYTES) return head;
    return joinBytes([head, (await next).subarray(0, length - head.length)]);
  }

  forget(): void {
    this.spans.clear();
  }

  private spanAt(index: number): Promise<Uint8Array> {
    const known = this.spans.get(index);
    if (known) return known;
    const part = this.file.slice(index * SPAN_BYTES, (index + 1) * SPAN_BYTES);
    const span = part.arrayBuffer().then((buffer) => new Uint8Array(buffer));
    // A failure is for whoever reads the span, and perhaps no one will.
    span.catch(() => undefined);
    return span;
  }
}
