/* OS/2's errors as C's. */

#include <stdio.h>

#include "dos-layer.h"

static int errno_for(APIRET result) {
  switch (result) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_INVALID_NAME:
    case ERROR_NO_MORE_FILES:
    case ERROR_OPEN_FAILED: return ENOENT;
    case ERROR_ACCESS_DENIED:
    case ERROR_CURRENT_DIRECTORY:
    case ERROR_WRITE_PROTECT:
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION: return EACCES;
    case ERROR_TOO_MANY_OPEN_FILES: return EMFILE;
    case ERROR_INVALID_HANDLE:
    case ERROR_INVALID_TARGET_HANDLE: return EBADF;
    case ERROR_NOT_ENOUGH_MEMORY: return ENOMEM;
    case ERROR_BAD_FORMAT:
    case ERROR_BAD_EXE_FORMAT:
    case ERROR_INVALID_EXE_SIGNATURE: return ENOEXEC;
    case ERROR_INVALID_FUNCTION:
    case ERROR_INVALID_ACCESS:
    case ERROR_INVALID_PARAMETER:
    case ERROR_NEGATIVE_SEEK: return EINVAL;
    case ERROR_NOT_SAME_DEVICE: return EXDEV;
    case ERROR_FILE_EXISTS: return EEXIST;
    case ERROR_BROKEN_PIPE: return EPIPE;
    case ERROR_BUFFER_OVERFLOW: return ERANGE;
    case ERROR_DISK_FULL: return ENOSPC;
    case ERROR_SEEK_ON_DEVICE: return ESPIPE;
    case ERROR_MAX_THRDS_REACHED: return EAGAIN;
    case ERROR_FILENAME_EXCED_RANGE: return ENAMETOOLONG;
    default: return EOS2ERR;
  }
}

int __fail(int error) {
  errno = error;
  return -1;
}

int __check(APIRET result) {
  if (result == NO_ERROR) return 0;
  _doserrno = result;
  return __fail(errno_for(result));
}

int *__doserrno(void) { return &__thread_data()->dos_error; }

PUBLIC char *_strerror(const char *prefix) {
  static char line[160];
  int has_prefix = prefix && *prefix;
  snprintf(line, sizeof line, "%.94s%s%s\n", has_prefix ? prefix : "", has_prefix ? ": " : "",
           strerror(errno));
  return line;
}
