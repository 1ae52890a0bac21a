export class MalformedSnapshot extends Error {}

const float = new DataView(new ArrayBuffer(4));

/** How many bits tell `count` things apart. */
export function bitsFor(count: number): number {
  return count > 1 ? Math.ceil(Math.log2(count)) : 0;
}

/** Writes fields of any width up to 32 bits, the most significant bit first. */
export class BitWriter {
  private readonly bytes: number[] = [];
  private pending = 0;
  private pendingBits = 0;

  get byteLength(): number {
    return this.bytes.length + Math.sign(this.pendingBits);
  }

  uint(value: number, bits: number): void {
    for (let bit = bits - 1; bit >= 0; bit--) {
      this.pending = (this.pending << 1) | ((value >>> bit) & 1);
      if (++this.pendingBits < 8) continue;
      this.bytes.push(this.pending);
      this.pending = this.pendingBits = 0;
    }
  }

  /** Rounds, and saturates at the ends of the range. */
  int(value: number, bits: number): void {
    const half = 2 ** (bits - 1);
    this.uint(Math.min(Math.max(Math.round(value), -half), half - 1) + half, bits);
  }

  /** Returns the flag, so that what it announces can follow in an `if`. */
  flag(value: boolean): boolean {
    this.uint(Number(value), 1);
    return value;
  }

  /** Exp-Golomb: the smaller the number, the shorter. */
  count(value: number): void {
    this.uint(value + 1, 2 * (31 - Math.clz32(value + 1)) + 1);
  }

  float(value: number): void {
    float.setFloat32(0, Math.min(Math.max(value, -3e38), 3e38));
    this.uint(float.getUint32(0), 32);
  }

  finish(): Uint8Array {
    this.uint(0, (8 - this.pendingBits) % 8);
    return Uint8Array.from(this.bytes);
  }
}

export class BitReader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  uint(bits: number): number {
    let value = 0;
    for (const end = this.position + bits; this.position < end; this.position++) {
      const byte = this.bytes[this.position >> 3];
      if (byte === undefined) throw new MalformedSnapshot();
      value = value * 2 + ((byte >> (7 - (this.position & 7))) & 1);
    }
    return value;
  }

  int(bits: number): number {
    return this.uint(bits) - 2 ** (bits - 1);
  }

  flag(): boolean {
    return this.uint(1) === 1;
  }

  count(): number {
    let bits = 0;
    while (!this.flag()) if (++bits > 15) throw new MalformedSnapshot();
    return 2 ** bits + this.uint(bits) - 1;
  }

  float(): number {
    float.setUint32(0, this.uint(32));
    const value = float.getFloat32(0);
    if (!Number.isFinite(value)) throw new MalformedSnapshot();
    return value;
  }

  finish(): void {
    if (Math.ceil(this.position / 8) !== this.bytes.length) throw new MalformedSnapshot();
  }
}
