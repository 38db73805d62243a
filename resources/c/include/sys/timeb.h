#pragma once
#include <sys/types.h>

struct timeb {
  time_t time;
  unsigned short millitm;
  short timezone, dstflag;
};

#define _timeb timeb

__BEGIN_C
__BOTH(int, ftime, (struct timeb *));
__END_C
