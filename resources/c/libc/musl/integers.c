/* strtol and its kind, by musl's scanner. Zig's do not point back to the start of what is no
 * number. */

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>

#include "intscan.h"
#include "shgetc.h"

/* `limit` is the lowest value of a signed type, and the highest of an unsigned one. */
static unsigned long long scan(const char *text, char **end, int base, unsigned long long limit) {
  FILE source;
  sh_fromstring(&source, text);
  shlim(&source, 0);
  unsigned long long value = __intscan(&source, base, 1, limit);
  if (end) *end = (char *)text + shcnt(&source);
  return value;
}

#define DEFINE(name, type, limit) \
  weak type name(const char *text, char **end, int base) { return scan(text, end, base, limit); }

DEFINE(strtol, long, (unsigned long)LONG_MIN)
DEFINE(strtoul, unsigned long, ULONG_MAX)
DEFINE(strtoll, long long, LLONG_MIN)
DEFINE(strtoull, unsigned long long, ULLONG_MAX)
DEFINE(strtoimax, intmax_t, LLONG_MIN)
DEFINE(strtoumax, uintmax_t, ULLONG_MAX)
