/* What the x87 does in one instruction, and what Zig's compiler_rt has for an 80-bit long double.
 */

#include <float.h>
#include <math.h>

#include "internal.h"

#define INSTRUCTION(name, type, instruction) \
  PUBLIC type name(type x) {                 \
    __asm__(instruction : "+t"(x));          \
    return x;                                \
  }

INSTRUCTION(sqrt, double, "fsqrt")
INSTRUCTION(rint, double, "frndint")
INSTRUCTION(rintf, float, "frndint")

PUBLIC float sqrtf(float x) {
  volatile float rounded = sqrt(x);
  return rounded;
}

/* Zig's own count on each step being rounded to a float. */
PUBLIC float ceilf(float x) { return ceil(x); }
PUBLIC float floorf(float x) { return floor(x); }
PUBLIC float roundf(float x) { return round(x); }

PUBLIC long lrint(double x) { return rint(x); }
PUBLIC long lrintf(float x) { return rintf(x); }
PUBLIC long double nanl(const char *tag) { return NAN; }

#define AS_DOUBLE(name) \
  PUBLIC long double name##l(long double x) { return name(x); }
#define AS_DOUBLES(name) \
  PUBLIC long double name##l(long double x, long double y) { return name(x, y); }

AS_DOUBLE(atan)
AS_DOUBLE(ceil)
AS_DOUBLE(cos)
AS_DOUBLE(exp)
AS_DOUBLE(exp2)
AS_DOUBLE(floor)
AS_DOUBLE(log)
AS_DOUBLE(log10)
AS_DOUBLE(log2)
AS_DOUBLE(round)
AS_DOUBLE(sin)
AS_DOUBLE(sqrt)
AS_DOUBLE(tan)
AS_DOUBLE(trunc)
AS_DOUBLES(fmax)
AS_DOUBLES(fmin)
AS_DOUBLES(fmod)
AS_DOUBLES(hypot)

PUBLIC long double fabsl(long double x) { return __builtin_fabs(x); }
PUBLIC long double copysignl(long double x, long double y) { return __builtin_copysign(x, y); }
PUBLIC long double fmal(long double x, long double y, long double z) { return fma(x, y, z); }
PUBLIC long double frexpl(long double x, int *exponent) { return frexp(x, exponent); }
PUBLIC long double modfl(long double x, long double *whole) { return modf(x, (double *)whole); }

PUBLIC unsigned _control87(unsigned bits, unsigned mask) {
  unsigned short word;
  __asm__ volatile("fnstcw %0" : "=m"(word));
  word = (word & ~mask) | (bits & mask);
  __asm__ volatile("fldcw %0" : : "m"(word));
  return word;
}

PUBLIC unsigned _status87(void) {
  unsigned short word;
  __asm__ volatile("fnstsw %0" : "=a"(word));
  return word;
}

PUBLIC unsigned _clear87(void) {
  unsigned word = _status87();
  __asm__ volatile("fnclex");
  return word;
}

PUBLIC void _fpreset(void) { __asm__ volatile("fninit"); }
