import { FormatError } from './format-error';

/** Reads little-endian values in order. Reading past the end says that `what` is damaged. */
export class Reader {
  private readonly view: DataView;

  constructor(
    readonly data: Uint8Array,
    private readonly what: string,
    public offset = 0,
  ) {
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  get atEnd(): boolean {
    return this.offset >= this.data.length;
  }

  fail(cause: string): never {
    throw new FormatError(`damaged ${this.what}: ${cause}`);
  }

  /** Another reader of the same bytes, starting at `offset`. */
  at(offset: number): Reader {
    return new Reader(this.data, this.what, offset);
  }

  /** Passes over `size` bytes, and returns where they begin. */
  skip(size: number): number {
    const start = this.offset;
    if (start + size > this.data.length) {
      this.fail(`needs ${size} bytes at offset ${start}, but ends at ${this.data.length}`);
    }
    this.offset += size;
    return start;
  }

  byte(): number {
    return this.view.getUint8(this.skip(1));
  }

  word(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  short(): number {
    return this.view.getInt16(this.skip(2), true);
  }

  long(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  /** A copy of the next `size` bytes. */
  bytes(size: number): Uint8Array {
    return new Uint8Array(this.data.subarray(this.skip(size), this.offset));
  }

  /** The bytes up to the next zero, which is passed over. */
  terminated(): Uint8Array {
    const end = this.data.indexOf(0, this.offset);
    if (end < 0) this.fail(`the text at offset ${this.offset} has no end`);
    return beforeZero(this.bytes(end + 1 - this.offset));
  }
}

export function beforeZero(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

/** Appends little-endian values. Each keeps as many low bits as its field has. */
export class Writer {
  private buffer = new Uint8Array(64);
  length = 0;

  bytes(bytes: ArrayLike<number>): this {
    const end = this.length + bytes.length;
    if (end > this.buffer.length) {
      const larger = new Uint8Array(Math.max(end, this.buffer.length * 2));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer.set(bytes, this.length);
    this.length = end;
    return this;
  }

  byte(value: number): this {
    return this.bytes([value]);
  }

  words(...values: number[]): this {
    for (const value of values) this.bytes([value, value >> 8]);
    return this;
  }

  long(value: number): this {
    return this.words(value, value >> 16);
  }

  /** Writes text as far as its first zero, and closes it with one. */
  terminated(bytes: Uint8Array): this {
    return this.bytes(beforeZero(bytes)).byte(0);
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }
}
