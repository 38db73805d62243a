/* Reading, writing and seeking. In text mode a line ends in CR LF, and Ctrl+Z ends the file. */

#include "handles.h"

int __read_bytes(int handle, void *buffer, unsigned size) {
  struct handle *state = __handle(handle);
  ULONG count;
  if (!size) return 0;
  if (state->has_next) {
    state->has_next = 0;
    *(char *)buffer = state->next;
    return 1;
  }
  APIRET result = DosRead(handle, buffer, size, &count);
  return result != ERROR_MORE_DATA && __check(result) ? -1 : count;
}

static int step_back(int handle, long count) {
  ULONG position;
  return DosSetFilePtr(handle, -count, FILE_CURRENT, &position) == NO_ERROR;
}

/* Takes the next byte only if it is LF. */
static int takes_line_feed(int handle) {
  char next;
  if (__read_bytes(handle, &next, 1) != 1) return 0;
  if (next == '\n') return 1;
  __handle(handle)->next = next;
  __handle(handle)->has_next = !step_back(handle, 1);
  return 0;
}

PUBLIC int _read(int handle, void *buffer, unsigned size) {
  int count = __read_bytes(handle, buffer, size);
  if (count <= 0 || !__is_text(handle)) return count;
  char *from = buffer, *to = buffer, *end = from + count;
  for (; from < end && *from != CTRL_Z; from++) {
    if (*from != '\r') *to++ = *from;
    else if (from + 1 == end) *to++ = takes_line_feed(handle) ? '\n' : '\r';
    else if (from[1] != '\n') *to++ = '\r';
  }
  if (from < end) step_back(handle, end - from);
  return to - (char *)buffer;
}
PLAIN(read);

static int write_bytes(int handle, const void *bytes, unsigned size) {
  ULONG count;
  if (__check(DosWrite(handle, (void *)bytes, size, &count))) return -1;
  return count ? count : __fail(ENOSPC);
}

static int write_text(int handle, const char *text, unsigned size) {
  char piece[2048];
  for (unsigned done = 0; done < size;) {
    int length = 0;
    for (; done < size && length < sizeof piece - 1; done++) {
      if (text[done] == '\n') piece[length++] = '\r';
      piece[length++] = text[done];
    }
    for (int written = 0, count; written < length; written += count)
      if ((count = write_bytes(handle, piece + written, length - written)) < 0) return -1;
  }
  return size;
}

PUBLIC int _write(int handle, const void *buffer, unsigned size) {
  ULONG position;
  if (!size) return 0;
  if (__handle(handle)->appends) DosSetFilePtr(handle, 0, FILE_END, &position);
  return __is_text(handle) ? write_text(handle, buffer, size) : write_bytes(handle, buffer, size);
}
PLAIN(write);

PUBLIC long _lseek(int handle, long offset, int origin) {
  ULONG position;
  return __check(DosSetFilePtr(handle, offset, origin, &position)) ? -1 : position;
}
PLAIN(lseek);

PUBLIC long _tell(int handle) { return _lseek(handle, 0, SEEK_CUR); }
PLAIN(tell);

PUBLIC long _filelength(int handle) {
  FILESTATUS3 status;
  return __check(DosQueryFileInfo(handle, FIL_STANDARD, &status, sizeof status)) ? -1
                                                                                 : status.cbFile;
}
PLAIN(filelength);

PUBLIC int _eof(int handle) {
  long position = _tell(handle), length = _filelength(handle);
  char next;
  if (position < 0 || length < 0) return -1;
  if (position >= length) return 1;
  if (!__is_text(handle) || __read_bytes(handle, &next, 1) != 1) return 0;
  step_back(handle, 1);
  return next == CTRL_Z;
}
PLAIN(eof);
ALIAS(__eof, _eof);

PUBLIC int _chsize(int handle, long size) {
  return size < 0 ? __fail(EINVAL) : __check(DosSetFileSize(handle, size));
}
PLAIN(chsize);
ALIAS(ftruncate, _chsize);

PUBLIC int fsync(int handle) { return __check(DosResetBuffer(handle)); }
