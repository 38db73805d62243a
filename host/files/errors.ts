// OS/2's codes for the failures of the host's file system.

import * as os2 from '../../runtime/common/abi/constants';
import { refuse } from '../../runtime/common/abi/pm-error';

const CODES: Record<string, number | undefined> = {
  ENOENT: os2.ERROR_FILE_NOT_FOUND,
  ENOTDIR: os2.ERROR_PATH_NOT_FOUND,
  ENOSPC: os2.ERROR_DISK_FULL,
  EMFILE: os2.ERROR_TOO_MANY_OPEN_FILES,
  EXDEV: os2.ERROR_NOT_SAME_DEVICE,
  ENAMETOOLONG: os2.ERROR_FILENAME_EXCED_RANGE,
};

export const os2CodeOf = ({ code = '' }: NodeJS.ErrnoException): number =>
  CODES[code] ?? os2.ERROR_ACCESS_DENIED;

/** Makes a function refuse with OS/2's code when a system call fails in it. */
export function refusing<Args extends unknown[], Result>(work: (...args: Args) => Result) {
  return (...args: Args): Result => {
    try {
      return work(...args);
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      if (!error.syscall) throw error;
      return refuse(os2CodeOf(error));
    }
  };
}
