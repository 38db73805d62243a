/** The most that a pipe holds in one direction. */
export const PIPE_BYTES = 1 << 20;
/** What each write counts besides its bytes. */
const OVERHEAD = 16;

export interface Taken {
  bytes: Uint8Array;
  /** More of the message is left. */
  isCut: boolean;
}

/** What has been written to one end of a pipe, and not yet read at the other. */
export class PipeBuffer {
  private readonly writes: Uint8Array[] = [];
  private length = 0;

  get isEmpty(): boolean {
    return !this.writes.length;
  }

  hasRoomFor(count: number): boolean {
    return this.length + OVERHEAD * this.writes.length + count <= PIPE_BYTES;
  }

  add(bytes: Uint8Array): void {
    this.writes.push(bytes.slice());
    this.length += bytes.length;
  }

  /** The next write, or as much of it as fits. */
  takeMessage(size: number): Taken {
    const [first] = this.writes;
    const isCut = first.length > size;
    if (isCut) this.writes[0] = first.slice(size);
    else this.writes.shift();
    const bytes = first.slice(0, size);
    this.length -= bytes.length;
    return { bytes, isCut };
  }

  /** As much as fits, with the writes run together. */
  takeBytes(size: number): Taken {
    const bytes = new Uint8Array(Math.min(size, this.length));
    for (let filled = 0; filled < bytes.length;) {
      const part = this.takeMessage(bytes.length - filled).bytes;
      bytes.set(part, filled);
      filled += part.length;
    }
    return { bytes, isCut: false };
  }

  clear(): void {
    this.writes.length = 0;
    this.length = 0;
  }
}
