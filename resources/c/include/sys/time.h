#pragma once
#include <time.h>

struct timeval {
  time_t tv_sec;
  long tv_usec;
};

struct timezone {
  int tz_minuteswest, tz_dsttime;
};

__BEGIN_C
int gettimeofday(struct timeval *, struct timezone *);
__END_C
