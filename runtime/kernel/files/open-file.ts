import * as os2 from '../../common/abi/constants';

/** What a file handle stands for. Any number of handles, of any programs, may share one. */
export abstract class OpenFile {
  /** A HANDTYPE_ value. */
  abstract readonly type: number;
  /** Its row in the shared table, if it is a disk file. */
  readonly row: number = 0;
  /** How many handles stand for it. */
  uses = 0;

  /** `access` is an OPEN_ACCESS_ value. */
  constructor(readonly access: number) {}

  get mayRead(): boolean {
    return this.access !== os2.OPEN_ACCESS_WRITEONLY;
  }

  get mayWrite(): boolean {
    return this.access !== os2.OPEN_ACCESS_READONLY;
  }

  /** Its last handle is gone. */
  close(done: () => void): void {
    done();
  }
}

export type DeviceName = 'null' | 'stdout' | 'stderr';

/** It has nothing to read, and prints or drops what is written. */
export class Device extends OpenFile {
  readonly type = os2.HANDTYPE_DEVICE;

  constructor(
    readonly name: DeviceName,
    access: number = os2.OPEN_ACCESS_READWRITE,
  ) {
    super(access);
  }
}
