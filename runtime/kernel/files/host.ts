import type { HostPath } from '../../common/base/paths';

export interface OpenedFile {
  /** Valid on every program's thread. */
  descriptor: number;
  /** As in the FileStatus that a program gets. */
  identity: string;
}

/** Opens and closes files in its own time. It neither creates nor changes one. */
export interface FileHost {
  /** `access` is an OPEN_ACCESS_ value. `error` is an ERROR_ code. */
  open(
    path: HostPath,
    access: number,
    done: (result: OpenedFile | { error: number }) => void,
  ): void;
  close(descriptor: number, done: () => void): void;
}
