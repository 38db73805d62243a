// What a file handle can stand for.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { APIRET, HFILE, Ref } from '../../common/abi/types';
import { decodeText } from '../../common/base/codepage';
import { printable } from '../../common/base/printable';
import { giving } from '../core/convert';
import { call } from '../core/link';
import { perProgram, program, thread } from '../core/program';

export const MAX_FILES = 256;

export interface OpenFile {
  /** A HANDTYPE_ value. */
  readonly type: number;
  read(buffer: Uint8Array, count: Ref<number>): APIRET;
  write(bytes: Uint8Array): void;
  close?(): void;
}

export class DiskFile implements OpenFile {
  readonly type = os2.HANDTYPE_FILE;
  position = 0;

  constructor(readonly descriptor: number) {}

  read(buffer: Uint8Array, count: Ref<number>): APIRET {
    count.value = program.files.read(this.descriptor, buffer, this.position);
    this.position += count.value;
    return os2.NO_ERROR;
  }

  write(bytes: Uint8Array): void {
    // A disk that fills up first takes a part, and reports the error only for the rest.
    for (let rest = bytes; rest.length;) {
      const count = program.files.write(this.descriptor, rest, this.position);
      this.position += count;
      rest = rest.subarray(count);
    }
  }

  close(): void {
    program.files.close(this.descriptor);
  }
}

/** A device that has nothing to read, and that prints what is written, if it has a stream. */
export function deviceFile(stream?: 'stdout' | 'stderr'): OpenFile {
  return {
    type: os2.HANDTYPE_DEVICE,
    read: (_buffer, count) => giving(count, 0),
    write(bytes) {
      if (stream)
        call(
          'print',
          stream,
          program.isTrusted
            ? Uint8Array.from(bytes)
            : printable(decodeText(bytes, thread.codepage)),
        );
    },
  };
}

const files = perProgram((): (OpenFile | undefined)[] => [
  deviceFile(),
  deviceFile('stdout'),
  deviceFile('stderr'),
]);

export const fileOf = (handle: HFILE): OpenFile =>
  files()[handle] ?? refuse(os2.ERROR_INVALID_HANDLE);

export function diskFileOf(handle: HFILE): DiskFile {
  const file = fileOf(handle);
  return file instanceof DiskFile ? file : refuse(os2.ERROR_SEEK_ON_DEVICE);
}

/** The lowest free handle, unless one is named. */
export function addFile(
  file: OpenFile,
  handle = [...files(), undefined].indexOf(undefined),
): HFILE {
  if (handle >= MAX_FILES) {
    if (!files().includes(file)) file.close?.();
    refuse(os2.ERROR_TOO_MANY_OPEN_FILES);
  }
  if (files()[handle] && files()[handle] !== file) closeFile(handle);
  files()[handle] = file;
  return handle;
}

export function closeFile(handle: HFILE): void {
  const file = fileOf(handle);
  files()[handle] = undefined;
  if (!files().includes(file)) file.close?.();
}
