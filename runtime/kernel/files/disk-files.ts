// The open disk files of a desktop. The kernel opens and closes them, and programs do the rest.

import * as os2 from '../../common/abi/constants';
import type { PID } from '../../common/abi/types';
import type { HostPath } from '../../common/base/paths';
import { cellsFor, FileRows } from '../../common/state/file-table';
import type { Process } from '../core/process';
import type { Kernel } from '../kernel';
import type { OpenedFile } from './host';
import { OpenFile } from './open-file';

export class DiskFile extends OpenFile {
  readonly type = os2.HANDTYPE_FILE;

  constructor(
    private readonly files: DiskFiles,
    override readonly row: number,
    readonly opened: OpenedFile,
    /** Who is charged until the host has closed it. */
    readonly opener: PID,
    access: number,
  ) {
    super(access);
  }

  override close(done: () => void): void {
    this.files.close(this, done);
  }
}

export class DiskFiles {
  readonly rows = new FileRows();
  readonly byRow = new Map<number, DiskFile>();
  /** No handle stands for them any more, but a thread may be in the middle of a read or write. */
  readonly lingering = new Set<DiskFile>();
  private readonly pins = new Map<PID, Int32Array<SharedArrayBuffer>>();

  constructor(private readonly kernel: Kernel) {
    // A thread runs on for a moment after it has been ended.
    kernel.on('processEnded', ({ pid }) => {
      if (!this.pins.has(pid)) return;
      kernel.host.whenStopped(pid, () => {
        this.pins.delete(pid);
        this.closeLingering();
      });
    });
  }

  /** Where a thread says which file's descriptor it is using. */
  pinOf({ pid }: Process): SharedArrayBuffer {
    const pin = this.pins.get(pid) ?? cellsFor(1);
    this.pins.set(pid, pin);
    return pin.buffer;
  }

  /** Calls `done` with a file that has no handle yet, or with an ERROR_ code. */
  open(opener: PID, path: HostPath, access: number, done: (file: DiskFile | number) => void): void {
    const { host, quotas } = this.kernel;
    quotas.diskFiles.take(opener);
    host.files.open(path, access, (result) => {
      if ('error' in result) {
        quotas.diskFiles.give(opener);
        return done(result.error);
      }
      let row = 1;
      while (this.byRow.has(row)) row++;
      const file = new DiskFile(this, row, result, opener, access);
      this.byRow.set(row, file);
      this.rows.fill(row, result.descriptor);
      done(file);
    });
  }

  /** A file that a thread has pinned is closed later, and `done` does not wait for that. */
  close(file: DiskFile, done: () => void): void {
    if ([...this.pins.values()].some((pin) => Atomics.load(pin, 0) === file.row)) {
      this.lingering.add(file);
      return done();
    }
    this.lingering.delete(file);
    this.kernel.host.files.close(file.opened.descriptor, () => {
      this.byRow.delete(file.row);
      this.kernel.quotas.diskFiles.give(file.opener);
      done();
    });
  }

  closeLingering(): void {
    for (const file of this.lingering) this.close(file, () => undefined);
  }

  /** All threads have stopped for good. */
  dropPins(): void {
    this.pins.clear();
    this.closeLingering();
  }
}
