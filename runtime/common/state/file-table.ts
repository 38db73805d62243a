// The open disk files, in memory that the kernel shares with programs, so that a thread reads and
// writes a file without a round trip.
//
// The host reuses a descriptor's number once it is closed. So a thread first pins the file's row,
// and then looks whether the handle still leads to it; the kernel first clears the handle, and then
// looks whether the row is pinned. At least one of them sees the other.

import { MAX_DISK_FILES, MAX_FILE_HANDLES } from './limits';

export const cellsFor = (count: number): Int32Array<SharedArrayBuffer> =>
  new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));

/** What one thread gets. Row 0 stands for no disk file. */
export interface FileMemory {
  /** The desktop's FileRows. */
  rows: SharedArrayBuffer;
  /** The row for each handle of its program. Only the kernel writes them. */
  handles: SharedArrayBuffer;
  /** The row that it has pinned. Only the thread writes it. */
  pin: SharedArrayBuffer;
}

export const isFileHandle = (handle: number): boolean => handle >= 0 && handle < MAX_FILE_HANDLES;

const ROWS = MAX_DISK_FILES + 1;

/** A row for each open disk file of a desktop. */
export class FileRows {
  private readonly positions: BigInt64Array;
  private readonly descriptors: Int32Array;

  constructor(readonly buffer = new SharedArrayBuffer(ROWS * (8 + 4))) {
    this.positions = new BigInt64Array(buffer, 0, ROWS);
    this.descriptors = new Int32Array(buffer, this.positions.byteLength, ROWS);
  }

  fill(row: number, descriptor: number): void {
    Atomics.store(this.positions, row, 0n);
    Atomics.store(this.descriptors, row, descriptor);
  }

  descriptor(row: number): number {
    return Atomics.load(this.descriptors, row);
  }

  position(row: number): number {
    return Number(Atomics.load(this.positions, row));
  }

  /** False, with no effect, if another thread has moved the position away from `from`. */
  move(row: number, from: number, to: number): boolean {
    const expected = BigInt(from);
    return Atomics.compareExchange(this.positions, row, expected, BigInt(to)) === expected;
  }

  /** Returns the position from which it has advanced. */
  advance(row: number, count: number): number {
    return Number(Atomics.add(this.positions, row, BigInt(count)));
  }
}
