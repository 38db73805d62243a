// All that a program's thread asks of the host's file system. Nothing here confines a program:
// a path must have come from drives.ts.

import type { HostPathLike } from '../../common/base/paths';

export interface FileTimes {
  accessed: Date;
  written: Date;
}

export interface FileStatus extends FileTimes {
  kind: 'file' | 'folder' | 'other';
  size: number;
  isReadOnly: boolean;
  created: Date;
  /** The same for all names of one file. */
  identity: string;
  /** It differs once the file has been changed or replaced. */
  version: string;
}

export interface FileChange {
  size?: number;
  times?: FileTimes;
  isReadOnly?: boolean;
}

/** `new` fails if the name is taken. After a crash, `atomic` leaves the old contents or the new. */
export type WriteMode = 'new' | 'replace' | 'append' | 'atomic';

/** A number stands for the descriptor of an open file. A failure is a PmError with OS/2's code. */
export interface HostFiles {
  /** Whether the path leads anywhere. It never fails. */
  exists(path: HostPathLike): boolean;
  /** Whether the name is in its folder, if only as a link that leads nowhere. */
  isTaken(path: HostPathLike): boolean;
  /** Undefined if there is no such file. */
  status(file: HostPathLike | number): FileStatus | undefined;
  change(file: HostPathLike | number, change: FileChange): void;
  /** The path without links. */
  realPath(path: HostPathLike): string;
  list(folder: HostPathLike): string[];
  /** With `ensures`, its parents are made too, and it may be there already. */
  makeFolder(path: HostPathLike, ensures?: boolean): void;
  /** A folder must be empty. */
  remove(path: HostPathLike, kind: 'file' | 'folder'): void;
  rename(from: HostPathLike, to: HostPathLike): void;
  copy(from: HostPathLike, to: HostPathLike, mode: 'new' | 'replace'): void;
  /** Moves a damaged file out of the way, and returns a sentence that says so. */
  setAside(path: HostPathLike, cause: string): string;

  /** Fails with ERROR_NOT_ENOUGH_MEMORY if the file has more than `limit` bytes. */
  readFile(path: HostPathLike, limit: number): Uint8Array;
  writeFile(path: HostPathLike, bytes: Uint8Array, mode: WriteMode): void;

  /** Returns how many bytes it has read. */
  read(descriptor: number, buffer: Uint8Array, position: number): number;
  /** Returns how many bytes it has written, which on a disk that fills up is not all. */
  write(descriptor: number, bytes: Uint8Array, position: number): number;
  flush(descriptor: number): void;
}
