/* The processor's string instructions are much faster than the loops of Zig's compiler_rt. */

#include <string.h>

#include "internal.h"

PUBLIC void *memcpy(void *to, const void *from, size_t size) {
  void *next = to;
  __asm__ volatile("rep movsb" : "+D"(next), "+S"(from), "+c"(size) : : "memory");
  return to;
}

PUBLIC void *memmove(void *to, const void *from, size_t size) {
  char *next = to;
  const char *source = from;
  if ((size_t)(next - source) >= size) {
    __asm__ volatile("rep movsb" : "+D"(next), "+S"(source), "+c"(size) : : "memory");
    return to;
  }
  next += size - 1;
  source += size - 1;
  __asm__ volatile("std; rep movsb; cld" : "+D"(next), "+S"(source), "+c"(size) : : "memory");
  return to;
}

PUBLIC void *memset(void *to, int value, size_t size) {
  void *next = to;
  __asm__ volatile("rep stosb" : "+D"(next), "+c"(size) : "a"(value) : "memory");
  return to;
}
