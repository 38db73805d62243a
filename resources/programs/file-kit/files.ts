// Whole files, read and written through the Dos functions.

import * as pm from 'pmdesk/os2';

/** As much as a multi-line entry field holds. */
const MAX_SIZE = 64 << 20;

/** Its message is for the user. */
export class FileError extends Error {}

const REASONS: Record<number, string | undefined> = {
  [pm.ERROR_OPEN_FAILED]: 'There is no such file.',
  [pm.ERROR_FILE_NOT_FOUND]: 'There is no such file.',
  [pm.ERROR_PATH_NOT_FOUND]: 'There is no such folder.',
  [pm.ERROR_ACCESS_DENIED]: 'Access is denied.',
  [pm.ERROR_DISK_FULL]: 'The disk is full.',
};

function check(code: pm.APIRET): void {
  if (code) throw new FileError(REASONS[code] ?? `The error is SYS${code}.`);
}

function withFile<T>(name: string, action: number, access: number, use: (file: pm.HFILE) => T): T {
  const file = pm.ref(0);
  const mode = access | pm.OPEN_SHARE_DENYWRITE;
  check(pm.DosOpen(name, file, pm.ref(0), 0, pm.FILE_NORMAL, action, mode, null));
  try {
    return use(file.value);
  } finally {
    pm.DosClose(file.value);
  }
}

export function exists(name: string): boolean {
  const status = new pm.FILESTATUS3();
  return pm.DosQueryPathInfo(name, pm.FIL_STANDARD, status, pm.sizeof(status)) === pm.NO_ERROR;
}

/** The whole file, or no more than `limit` bytes from its start. */
export function readFile(name: string, limit = Infinity): Buffer {
  return withFile(name, pm.OPEN_ACTION_OPEN_IF_EXISTS, pm.OPEN_ACCESS_READONLY, (file) => {
    const size = pm.ref(0);
    check(pm.DosSetFilePtr(file, 0, pm.FILE_END, size));
    check(pm.DosSetFilePtr(file, 0, pm.FILE_BEGIN, pm.ref(0)));
    if (Math.min(size.value, limit) > MAX_SIZE) throw new FileError('It is larger than 64 MB.');
    const bytes = Buffer.alloc(Math.min(size.value, limit));
    check(pm.DosRead(file, bytes, bytes.length, size));
    return bytes.subarray(0, size.value);
  });
}

/**
 * A file that is there is not emptied first. What it grows by is written before the rest, so a
 * disk that is too full leaves it as it was.
 */
export function writeFile(name: string, bytes: Uint8Array): void {
  const action = pm.OPEN_ACTION_CREATE_IF_NEW | pm.OPEN_ACTION_OPEN_IF_EXISTS;
  withFile(name, action, pm.OPEN_ACCESS_WRITEONLY, (file) => {
    const write = (part: Uint8Array) => pm.DosWrite(file, part, part.length, pm.ref(0));
    const oldSize = pm.ref(0);
    check(pm.DosSetFilePtr(file, 0, pm.FILE_END, oldSize));
    const failure = write(bytes.subarray(oldSize.value));
    if (failure) pm.DosSetFileSize(file, oldSize.value);
    check(failure);
    check(pm.DosSetFilePtr(file, 0, pm.FILE_BEGIN, pm.ref(0)));
    check(write(bytes.subarray(0, oldSize.value)));
    check(pm.DosSetFileSize(file, bytes.length));
    check(pm.DosResetBuffer(file));
  });
}
