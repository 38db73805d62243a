/* libc++'s fseeko. A step back from the current position counts a CR LF in text mode as one. */

#include "stream.h"

int __seek_characters(FILE *file, long offset, int origin) {
  if (origin != SEEK_CUR || offset >= 0 || !__is_text(file->fd)) return fseek(file, offset, origin);
  long position = ftell(file);
  unsigned char bytes[512];
  while (offset && position > 0) {
    long start = position > sizeof bytes ? position - sizeof bytes : 0;
    int count = position - start;
    if (fseek(file, start, SEEK_SET) || __read_bytes(file->fd, bytes, count) != count) return -1;
    /* The first byte may be the second of a pair, so it is left for the next round. */
    for (; offset && count > (start > 0); offset++)
      count -= count > 1 && bytes[count - 1] == '\n' && bytes[count - 2] == '\r' ? 2 : 1;
    position = start + count;
  }
  return offset ? __fail(EINVAL) : fseek(file, position, SEEK_SET);
}
