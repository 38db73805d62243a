#pragma once
#include <sys/types.h>

struct utimbuf {
  time_t actime, modtime;
};

#define _utimbuf utimbuf

__BEGIN_C
__BOTH(int, utime, (const char *, const struct utimbuf *));
__END_C
