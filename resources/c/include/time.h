#pragma once
#include_next <time.h>

#undef CLOCKS_PER_SEC
#define CLOCKS_PER_SEC 1000
#define CLK_TCK CLOCKS_PER_SEC

__BEGIN_C
extern int _daylight, daylight;
extern long _timezone, timezone;
extern char *_tzname[2], *tzname[2];

__BOTH(void, tzset, (void));
char *_strdate(char *);
char *_strtime(char *);
__END_C
