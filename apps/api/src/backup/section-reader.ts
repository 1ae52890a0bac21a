import { OperatorError } from '../common/operator-error';
import { LENGTH_BYTES, MAX_BLOCK_BYTES } from './format';

export function damagedBackup(): OperatorError {
  return new OperatorError('The backup is damaged or incomplete. Use another copy.');
}

/** Divides a backup's unpacked bytes into its sections, holding one block at a time. */
export class SectionReader {
  private unread: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer, unknown>) {}

  /** The blocks of the next section. Read them all before asking for another. */
  async *next(): AsyncGenerator<Buffer> {
    for (;;) {
      const length = (await this.take(LENGTH_BYTES)).readUInt32BE();
      if (length === 0) return;
      if (length > MAX_BLOCK_BYTES) throw damagedBackup();
      yield await this.take(length);
    }
  }

  async skip(): Promise<void> {
    const blocks = this.next();
    while (!(await blocks.next()).done);
  }

  async assertEnded(): Promise<void> {
    if (this.unread.length > 0 || (await this.pull())) throw damagedBackup();
  }

  private async take(length: number): Promise<Buffer> {
    const parts = [this.unread];
    for (let held = this.unread.length; held < length;) {
      const chunk = await this.pull();
      if (!chunk) throw damagedBackup();
      parts.push(chunk);
      held += chunk.length;
    }
    const bytes = parts.length > 1 ? Buffer.concat(parts) : this.unread;
    this.unread = bytes.subarray(length);
    return bytes.subarray(0, length);
  }

  private async pull(): Promise<Buffer | undefined> {
    const step = await this.chunks.next().catch(() => Promise.reject(damagedBackup()));
    return step.done ? undefined : step.value;
  }
}
