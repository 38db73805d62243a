/* musl's FILE over a handle of OS/2's. */
#pragma once

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "internal.h"
#include "stdio_impl.h"

#define BUFFER_SIZE 4096

int _close(int);
int _dup2(int, int);
int _isatty(int);
long _lseek(int, long, int);
int _read(int, void *, unsigned);
int _write(int, const void *, unsigned);

#define HANDLE_FUNCTIONS \
  .read = __stdio_read, .write = __stdio_write, .seek = __stdio_seek, .close = __stdio_close
