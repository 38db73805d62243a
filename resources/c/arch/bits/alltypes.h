/* musl's types, except that times and offsets are `long`, for which OS/2 programs take them. */

#if defined(__NEED_time_t) && !defined(__DEFINED_time_t)
typedef long time_t;
#define __DEFINED_time_t
#endif

#if defined(__NEED_off_t) && !defined(__DEFINED_off_t)
typedef long off_t;
#define __DEFINED_off_t
#endif

#include_next <bits/alltypes.h>

#undef _REDIR_TIME64
#undef __USE_TIME_BITS64
