/* There is only the "C" locale, in which a byte is a character. */

#include <string.h>

#include "locale_impl.h"

volatile int __locale_lock[1];

const struct __locale_map *__get_locale(int category, const char *name) {
  return !*name || !strcmp(name, "C") || !strcmp(name, "POSIX") ? 0 : LOC_MAP_FAILED;
}

weak char *setlocale(int category, const char *name) {
  if ((unsigned)category > LC_ALL) return 0;
  return name && __get_locale(category, name) == LOC_MAP_FAILED ? 0 : "C";
}
