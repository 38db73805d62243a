/* IBM's built-in functions, but for those of ports and interrupt flags. */
#pragma once
#include <float.h>
#include <stdlib.h>

#define _interrupt(number) __asm__ volatile("int %0" : : "N"(number))
#define _crotl(value, count) __builtin_rotateleft8(value, count)
#define _crotr(value, count) __builtin_rotateright8(value, count)
#define _srotl(value, count) __builtin_rotateleft16(value, count)
#define _srotr(value, count) __builtin_rotateright16(value, count)
#define __cxchg(place, value) __atomic_exchange_n(place, value, __ATOMIC_SEQ_CST)
#define __sxchg(place, value) __atomic_exchange_n(place, value, __ATOMIC_SEQ_CST)
#define __lxchg(place, value) __atomic_exchange_n(place, value, __ATOMIC_SEQ_CST)
#define _fsin(x) __builtin_sin(x)
#define _fcos(x) __builtin_cos(x)
#define _fptan(x) __builtin_tan(x)
#define _fpatan(x) __builtin_atan(x)
#define _fasin(x) __builtin_asin(x)
#define _facos(x) __builtin_acos(x)
#define _fsqrt(x) __builtin_sqrt(x)

/* The word at that offset in the thread's TIB. */
static __inline__ unsigned long _getTIBvalue(unsigned offset) {
  return *(unsigned long __seg_fs *)offset;
}
