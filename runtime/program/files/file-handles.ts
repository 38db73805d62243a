// A thread's way to the disk files that the kernel has open for its program.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { HFILE } from '../../common/abi/types';
import { FileRows, isFileHandle } from '../../common/state/file-table';
import { call } from '../core/link';
import { perProgram, program } from '../core/program';

/** Other threads may move its position at any moment. */
export class DiskFile {
  constructor(
    private readonly rows: FileRows,
    private readonly row: number,
  ) {}

  get descriptor(): number {
    return this.rows.descriptor(this.row);
  }

  /** Returns how many bytes it has read. No two threads get the same ones. */
  read(buffer: Uint8Array): number {
    for (;;) {
      const from = this.rows.position(this.row);
      const count = program.files.read(this.descriptor, buffer, from);
      if (this.rows.move(this.row, from, from + count)) return count;
    }
  }

  /** The place is claimed first, so no two threads write to the same one. */
  write(bytes: Uint8Array): number {
    const from = this.rows.advance(this.row, bytes.length);
    let count = 0;
    try {
      // A disk that fills up first takes a part, and reports the error only for the rest.
      while (count < bytes.length)
        count += program.files.write(this.descriptor, bytes.subarray(count), from + count);
    } finally {
      if (count < bytes.length) this.rows.move(this.row, from + bytes.length, from + count);
    }
    return count;
  }

  /** Moves to the position that `target` makes of the present one, and returns it. */
  seek(target: (position: number) => number): number {
    for (;;) {
      const from = this.rows.position(this.row);
      const to = target(from);
      if (to < 0) refuse(os2.ERROR_NEGATIVE_SEEK);
      if (this.rows.move(this.row, from, to)) return to;
    }
  }
}

const views = perProgram(() => {
  const memory = call('fileMemory');
  return {
    rows: new FileRows(memory.rows),
    handles: new Int32Array(memory.handles),
    pin: new Int32Array(memory.pin),
  };
});

/**
 * Lends `work` the disk file that a handle stands for, or returns undefined if it stands for none.
 * The descriptor stays open meanwhile, whoever closes the handle. `work` must not call the kernel,
 * since an executable's threads share one pin.
 */
export function ifDiskFile<T>(handle: HFILE, work: (file: DiskFile) => T): T | undefined {
  const { rows, handles, pin } = views();
  for (;;) {
    const row = isFileHandle(handle) ? Atomics.load(handles, handle) : 0;
    if (!row) return undefined;
    Atomics.store(pin, 0, row);
    const isPinned = Atomics.load(handles, handle) === row;
    try {
      if (isPinned) return work(new DiskFile(rows, row));
    } finally {
      Atomics.store(pin, 0, 0);
      if (!isPinned || Atomics.load(handles, handle) !== row) call('unpinned');
    }
  }
}

/** Lends `work` the disk file that a handle stands for, and fails if it stands for none. */
export function withDiskFile<T>(handle: HFILE, work: (file: DiskFile) => T): T {
  const outcome = ifDiskFile(handle, (file) => ({ result: work(file) }));
  if (outcome) return outcome.result;
  // This fails if the handle stands for nothing at all.
  call('describeHandle', handle);
  return refuse(os2.ERROR_SEEK_ON_DEVICE);
}
