/* What OS/2's compilers added to <stdlib.h> for numbers. */

#include <stdlib.h>
#include <string.h>

#include "internal.h"

PUBLIC char *_ulltoa(unsigned long long value, char *text, int radix) {
  char *end = text;
  if (radix >= 2 && radix <= 36) {
    do *end++ = "0123456789abcdefghijklmnopqrstuvwxyz"[value % radix];
    while (value /= radix);
  }
  *end = 0;
  return _strrev(text);
}
PLAIN(ulltoa);

/* Only decimal numbers have a sign. */
PUBLIC char *_lltoa(long long value, char *text, int radix) {
  if (value >= 0 || radix != 10) return _ulltoa(value, text, radix);
  *text = '-';
  return _ulltoa(-(unsigned long long)value, text + 1, radix) - 1;
}
PLAIN(lltoa);

PUBLIC char *_ultoa(unsigned long value, char *text, int radix) {
  return _ulltoa(value, text, radix);
}
PLAIN(ultoa);

PUBLIC char *_utoa(unsigned value, char *text, int radix) { return _ulltoa(value, text, radix); }
PLAIN(utoa);

PUBLIC char *_ltoa(long value, char *text, int radix) {
  return radix == 10 ? _lltoa(value, text, radix) : _ultoa(value, text, radix);
}
PLAIN(ltoa);

PUBLIC char *_itoa(int value, char *text, int radix) { return _ltoa(value, text, radix); }
PLAIN(itoa);

PUBLIC unsigned _rotl(unsigned value, int count) { return __builtin_rotateleft32(value, count); }
PUBLIC unsigned _rotr(unsigned value, int count) { return __builtin_rotateright32(value, count); }
PUBLIC unsigned long _lrotl(unsigned long value, int count) {
  return __builtin_rotateleft32(value, count);
}
PUBLIC unsigned long _lrotr(unsigned long value, int count) {
  return __builtin_rotateright32(value, count);
}

/* The generator that the C standard gives as its example. */
static unsigned seed = 1;

PUBLIC void srand(unsigned value) { seed = value; }

PUBLIC int rand(void) {
  seed = seed * 1103515245 + 12345;
  return seed >> 16 & RAND_MAX;
}
