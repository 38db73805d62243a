// Each program's file handles. Its threads share them.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { HFILE, PID } from '../../common/abi/types';
import { clamp } from '../../common/raster/rect';
import { cellsFor } from '../../common/state/file-table';
import { FIRST_FILE_HANDLES, MAX_FILE_HANDLES } from '../../common/state/limits';
import type { Process } from '../core/process';
import type { Kernel } from '../kernel';
import { DiskFiles } from './disk-files';
import { Device, type OpenFile } from './open-file';

export class HandleTable {
  readonly files = new Map<HFILE, OpenFile>();
  /** For the program's threads: each handle's row of the shared table. */
  readonly rows = cellsFor(MAX_FILE_HANDLES);
  /** How many handles it may have. It is 0 once the program has ended. */
  size = FIRST_FILE_HANDLES;

  constructor() {
    for (const name of ['null', 'stdout', 'stderr'] as const)
      this.set(this.requireFree(), new Device(name));
  }

  require(handle: HFILE): OpenFile {
    return this.files.get(handle) ?? refuse(os2.ERROR_INVALID_HANDLE);
  }

  /** The lowest handle that is free. */
  findFree(): HFILE | undefined {
    for (let handle = 0; handle < this.size; handle++) if (!this.files.has(handle)) return handle;
    return undefined;
  }

  requireFree(): HFILE {
    return this.findFree() ?? refuse(os2.ERROR_TOO_MANY_OPEN_FILES);
  }

  /** Makes a handle stand for a file or for none. `done` is called when the old one is let go of. */
  set(handle: HFILE, file: OpenFile | undefined, done: () => void = () => undefined): void {
    const old = this.files.get(handle);
    if (file) {
      file.uses++;
      this.files.set(handle, file);
    } else this.files.delete(handle);
    Atomics.store(this.rows, handle, file?.row ?? 0);
    if (old && --old.uses === 0) old.close(done);
    else done();
  }

  /** Comes as near to a size as the limits and the open handles allow. */
  resize(size: number): void {
    const least = Math.max(FIRST_FILE_HANDLES, Math.max(...this.files.keys()) + 1);
    this.size = clamp(size, least, MAX_FILE_HANDLES);
  }

  closeAll(): void {
    this.size = 0;
    for (const handle of this.files.keys()) this.set(handle, undefined);
  }
}

export class HandleTables {
  readonly byProgram = new Map<PID, HandleTable>();

  constructor(private readonly kernel: Kernel) {
    kernel.on('processEnded', ({ pid }) => {
      this.byProgram.get(pid)?.closeAll();
      this.byProgram.delete(pid);
    });
  }

  of({ program }: Process): HandleTable {
    if (this.kernel.processes.get(program)?.state !== 'running') refuse(os2.ERROR_INVALID_HANDLE);
    const table = this.byProgram.get(program) ?? new HandleTable();
    this.byProgram.set(program, table);
    return table;
  }

  /** For a host that has stopped all threads without ending their programs. */
  closeAll(): void {
    this.kernel.service(DiskFiles).dropPins();
    for (const table of this.byProgram.values()) table.closeAll();
  }
}
