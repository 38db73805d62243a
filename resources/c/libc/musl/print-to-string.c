/* Programs append with sprintf(text, "%s...", text). That worked where the closing zero was written
   last, which in musl it is not. */

#include "stream.h"

struct target {
  char *next;
  size_t room;
};

static size_t take(FILE *file, const unsigned char *bytes, size_t count) {
  struct target *target = file->cookie;
  size_t fitting = count < target->room ? count : target->room;
  memmove(target->next, bytes, fitting);
  target->next += fitting;
  target->room -= fitting;
  return count;
}

/* vfprintf lends the stream a buffer, whose contents come first. */
static size_t write_through(FILE *file, const unsigned char *bytes, size_t count) {
  take(file, file->wbase, file->wpos - file->wbase);
  file->wpos = file->wbase = file->buf;
  return take(file, bytes, count);
}

weak int vsnprintf(char *text, size_t size, const char *format, va_list values) {
  unsigned char buffer[1];
  struct target target = {text, size ? size - 1 : 0};
  FILE file = {.lbf = EOF, .write = write_through, .lock = -1, .buf = buffer, .cookie = &target};
  int length = vfprintf(&file, format, values);
  if (size) *target.next = 0;
  return length;
}
