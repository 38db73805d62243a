#pragma once
#include <sys/types.h>

#pragma pack(push, 4)
struct timeb {
  time_t time;
  unsigned short millitm;
  short timezone, dstflag;
};
#pragma pack(pop)

#define _timeb timeb

__BEGIN_C
__BOTH(int, ftime, (struct timeb *));
__END_C
