#pragma once
#include_next <errno.h>

/* An error of OS/2's that has no other name. `_doserrno` has its number. */
#define EOS2ERR EIO

__BEGIN_C
int *__doserrno(void);
__END_C
#define _doserrno (*__doserrno())
